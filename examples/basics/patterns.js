export const SLUG = /^([a-z0-9]+-?)+$/;

// The same without the nested repetition that makes a backtracking engine explode.
export const SAFE_SLUG = /^[a-z0-9]+(-[a-z0-9]+)*-?$/;

export const PASSWORD = /^(?=.*[a-z])(?=.*\d).{8,}$/;

// Meant as the same rule, with one look-ahead less.
export const SHORTER_PASSWORD = /^(?=.*[a-z].*\d).{8,}$/;
