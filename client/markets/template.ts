/** What New Market opens: small, and ready to solve. */
export const TEMPLATE = `# Name what you sell, and the range that each buyer would pay.
# Then press F1 and run "Solve Robust Pricing".
market "My market"
currency EUR

item Loft
item Studio

buyer Ada {
  Loft: 310..340
  Studio: 150..170
}
buyer Ben {
  Loft: 240..280
  Studio: 190..205
}
`;
