// The tokens of the order filter, as in: total above 12.50 and not shipped
export const TOKENS = {
  number: /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/,
  keyword: /^(?:and|or|not)$/,
  field: /^(?!(?:and|or|not)$)[a-z_]\w*$/,
};
