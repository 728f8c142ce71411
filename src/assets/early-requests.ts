/** A download that began before the engine was there. */
interface EarlyRequest {
  readonly response: Promise<Response>;
  readonly controller: AbortController;
}

/** By URL. The first download of that URL takes its request out. */
export type EarlyRequests = Map<string, EarlyRequest>;

let adopted: EarlyRequests | undefined;

/** Only the first world of a page makes any. */
export function adoptRequests(requests: EarlyRequests): void {
  if (requests.size > 0) adopted = requests;
}

/** The response to an early request for this URL, which `signal` can now abort. */
export function takeResponse(url: string, signal: AbortSignal): Promise<Response> | undefined {
  const request = adopted?.get(url);
  if (!request || signal.aborted) return undefined;
  adopted?.delete(url);
  signal.addEventListener('abort', () => request.controller.abort());
  return request.response;
}
