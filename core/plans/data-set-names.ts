/** `cardlib/DOSTRANS` gives `[CARDLIB, DOSTRANS]`: a data set and perhaps its member. */
export function dataSetParts(inputName: string): string[] {
  return inputName
    .replace(/^data\//, '')
    .replace(/\.[^./]*$/, '')
    .toUpperCase()
    .split('/');
}
