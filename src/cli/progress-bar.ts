import type { CaptureLog } from '../capture/log.ts';

const WIDTH = 30;
/** In milliseconds. A short run shows no bar at all. */
const REDRAW = 200;

/** How much of the input has been read, on a terminal. */
export class ProgressBar {
  private readonly log: CaptureLog;
  private readonly timer: NodeJS.Timeout | undefined;
  private isShown = false;

  /** `printsMeanwhile`: the command writes its output as it goes, which a bar on that screen would garble. */
  constructor(log: CaptureLog, printsMeanwhile: boolean) {
    this.log = log;
    const isWanted = process.stderr.isTTY && !(printsMeanwhile && process.stdout.isTTY);
    this.timer = isWanted ? setInterval(() => this.draw(), REDRAW).unref() : undefined;
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    const { bytesRead, bytesTotal, frames } = this.log;
    // The far end of a pipe may be a pager, whose screen this is.
    if (bytesRead < 2 ** 22) return;
    const share = Math.min(1, bytesRead / bytesTotal);
    const bar = `[${'#'.repeat(share * WIDTH).padEnd(WIDTH)}] ${String(Math.floor(100 * share)).padStart(3)}%  `;
    process.stderr.write(
      `\r${bytesTotal > 0 ? bar : ''}${Math.round(bytesRead / 1e6)} MB, ${frames} frames\x1b[K`,
    );
    this.isShown = true;
  }
}
