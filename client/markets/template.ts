/** What New Market opens: small, and ready to solve. */
export const TEMPLATE = `market "My market"
currency EUR

# What you sell.
item Loft
item Studio

# The range that each buyer would pay.
buyer Ada {
  Loft: 310..340
  Studio: 150..170
}
buyer Ben {
  Loft: 240..280
  Studio: 190..205
}

# Press F1 and run "Solve Robust Pricing".
`;
