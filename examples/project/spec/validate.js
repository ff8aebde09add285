// What the validators must accept. Never run these: on a long near miss they take exponential time.
export const EMAIL = /^[a-z\d]([._-]?[a-z\d]+)*@([a-z\d](-?[a-z\d]+)*\.)+[a-z]{2,}$/i;
export const DISPLAY_NAME = /^(\w+ ?)+$/;
