// Tells the rules of a logical model from rows. Every tool has its own signs for them.

const OPERAND = String.raw`[\s(!~]*((not|NOT)\s[\s(]*)?[\w.-]+[\s)]*`;
const JOINT = String.raw`(&&?|\|\|?|[*+]|\b(and|or|AND|OR)\b)`;
const RULE = new RegExp(
  String.raw`^(\d+:)?\s*[\w.-]+\s*(\*\s*=|:?=|,|\t|<-|:\s)(\s*")?${OPERAND}(${JOINT}${OPERAND})*"?$`,
);
/** CellNOpt puts the target last. */
const GATE = /^!?\w+( ?[+^] ?!?\w+)* ?= ?\w+$/;
const OPERATOR = /[&|]|[!~][\w(]|\b(and|or|not|AND|OR|NOT)\b/;
const LONGEST_RULE = 2000;

/** A bar or a plus alone also joins the members of a list or a complex. */
function isLogic(line: string): boolean {
  return line.includes('=')
    ? OPERATOR.test(line) || /=.*[*+]|[+^].*=/.test(line)
    : OPERATOR.test(line.replace(/(?<!\|)\|(?!\|)/g, ''));
}

/** `code` are the first lines that are neither blank nor comments. */
export function areBooleanRules(code: string[]): boolean {
  const header = code[0]?.replace(/["\s]+/g, '').toLowerCase() ?? '';
  if (/^targets[,;]?(factors|functions)|^(factors|functions)[,;]?targets$/.test(header))
    return true;
  // AEON has a line `$A: …` for each rule, and MaBoSS a block.
  if (code.some((line) => /^\$\w+: |^logic ?= ?.*;$/.test(line))) return true;
  const rules = code.filter(
    (line) => line.length < LONGEST_RULE && (RULE.test(line) || GATE.test(line)),
  );
  return (
    rules.length >= code.length * 0.7 &&
    rules.filter(isLogic).length >= code.length * 0.2 &&
    rules.length > 1
  );
}
