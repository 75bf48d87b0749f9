export function formatMoney(amount, currency) {
  const options = { style: 'currency', currency };
  return amount.toLocaleString('en-GB', options);
}
