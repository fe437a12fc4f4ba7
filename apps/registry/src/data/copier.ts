import {
  BadGatewayException,
  BadRequestException,
  ForbiddenException,
  GatewayTimeoutException,
  HttpException,
  Inject,
  Injectable,
  type OnModuleDestroy,
  ServiceUnavailableException,
} from '@nestjs/common';
import { SETTINGS, type Settings } from '../settings.js';
import { readBytes } from './read-bytes.js';

export const STOPPED = 'The registry stopped before the copy was finished.';

/** Fetches data from the hosts that the operator lists, and from no others. */
@Injectable()
export class Copier implements OnModuleDestroy {
  private readonly running = new Set<AbortController>();
  private stopped = false;

  constructor(@Inject(SETTINGS) private readonly settings: Settings) {}

  /** Parses the address of a source, and refuses one that may not be fetched. */
  check(source: string): URL {
    const url = URL.parse(source);
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
      throw new BadRequestException(
        'The source must be an http or https URL without a user name or password.',
      );
    }
    if (!this.settings.copyOrigins.has(url.origin)) {
      throw new ForbiddenException(`${url.origin} is not listed in REGISTRY_COPY_HOSTS.`);
    }
    return url;
  }

  async copy(source: string): Promise<Buffer> {
    const url = this.check(source);
    if (this.stopped) throw new ServiceUnavailableException(STOPPED);
    const { copyTimeoutMs, maxDataBytes } = this.settings;
    const controller = new AbortController();
    const timer = setTimeout(() => {
      controller.abort(new GatewayTimeoutException(`The copy took over ${copyTimeoutMs} ms.`));
    }, copyTimeoutMs);
    this.running.add(controller);

    try {
      // A redirect could lead to a host that is not listed.
      const { status, body } = await fetch(url, { redirect: 'manual', signal: controller.signal });
      if (status !== 200 || !body) {
        throw new BadGatewayException(`The source answered ${status}, not 200.`);
      }
      return await readBytes(body, maxDataBytes);
    } catch (cause) {
      if (cause instanceof HttpException) throw cause;
      throw new BadGatewayException(`The connection to ${url.origin} failed.`, { cause });
    } finally {
      clearTimeout(timer);
      this.running.delete(controller);
      controller.abort();
    }
  }

  onModuleDestroy(): void {
    this.stopped = true;
    for (const copy of this.running) copy.abort(new ServiceUnavailableException(STOPPED));
  }
}
