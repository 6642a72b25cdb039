/** Whether the queue is open stands in the address, so that it stays open over a reload. */
export const QUEUE_PARAMETER = 'adjudicate';

export function toggleQueue(): void {
  const address = new URL(location.href);
  if (address.searchParams.has(QUEUE_PARAMETER)) address.searchParams.delete(QUEUE_PARAMETER);
  else address.searchParams.set(QUEUE_PARAMETER, '');
  history.replaceState(null, '', address);
}
