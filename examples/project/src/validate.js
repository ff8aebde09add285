// Each pattern accepts what its namesake in spec/validate.js does, without the nested repeats that backtrack.
export const EMAIL = /^[a-z\d]+(?:[._-][a-z\d]+)*@(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,}$/i;
export const DISPLAY_NAME = /^\w+(?: \w+)* ?$/;
export const USER_NAME = /^(?!admin$|root$)[a-z][a-z\d_]{2,15}$/;

export function problemsOf({ email, displayName, userName }) {
  return [
    ...(EMAIL.test(email) ? [] : ['email']),
    ...(DISPLAY_NAME.test(displayName) ? [] : ['displayName']),
    ...(USER_NAME.test(userName) ? [] : ['userName']),
  ];
}
