/** Tells a request that nobody waits for it any more. */
export interface Cancellation {
  readonly isCancelled: boolean;
  readonly signal: AbortSignal;
}

/** An `AbortController` that is only made when someone asks for its signal, because making one is slow in Node. */
export class Canceller implements Cancellation {
  isCancelled = false;
  private controller: AbortController | undefined;

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.isCancelled) this.controller.abort();
    return this.controller.signal;
  }

  cancel(): void {
    this.isCancelled = true;
    this.controller?.abort();
  }
}

export const cancellationOf = (signal: AbortSignal): Cancellation => ({
  signal,
  get isCancelled() {
    return signal.aborted;
  },
});
