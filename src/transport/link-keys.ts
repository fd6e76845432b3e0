// Link settings as users write them, in flags or in a file.
import { durationOf, notADuration } from '../base/duration.ts';
import { InputError } from '../base/errors.ts';
import { didYouMean } from '../base/suggest.ts';
import { TRAFFIC_MODES, type TrafficMode } from '../protocol/ss7/m3ua-codes.ts';
import { parsePointCode, VARIANTS, type Variant } from '../protocol/ss7/point-code.ts';
import { titleFormat } from '../protocol/ss7/sccp-address.ts';
import { narrowbandLimit } from '../protocol/ss7/sccp-segmentation.ts';
import { parseAddress, parseHosts } from './address.ts';
import { DEFAULT_LINK, type LinkSettings, MAX_CONTEXTS, type Party, ROLES } from './settings.ts';

/** What follows each flag, and its help. */
export const LINK_KEYS = {
  target: ['<url>', 'connect to sctp://host[,host]:port or tcp://host:port; repeat it to share the load'],
  listen: ['<url>', 'wait for the peer to connect; loopback unless a host is given'],
  bind: ['<host:port>', 'the local address, or addresses, and port to connect from'],
  associations: ['<n>', 'associations to each target (default: one from each worker)'],
  streams: ['<n>', 'SCTP streams to ask for (default: 17)'],
  'link-wait': ['<time>', 'keep trying for so long if the link does not come up at once'],
  'm3ua-role': ['<role>', 'asp, ipsp, ipsp-double or sgp (default: asp to connect, sgp to listen)'],
  'routing-context': ['<n>', 'the M3UA routing context, or several with commas between them'],
  'network-appearance': ['<n>', 'the M3UA network appearance'],
  'asp-id': ['<n>', 'the ASP identifier; further associations count up from it'],
  'traffic-mode': ['<mode>', 'override, loadshare or broadcast'],
  register: ['', 'register a routing key for --opc, and use the context that the peer gives'],
  'ignore-duna': ['', 'go on beginning dialogues after DUNA or DUPU, for an STP that sends them wrongly'],
  heartbeat: ['<time>', 'send M3UA heartbeats so often, and give up a peer that is silent for two'],
  'ack-timeout': ['<time>', 'T(ack): repeat an unanswered request after so long (default: 2s)'],
  variant: ['<name>', 'itu, ansi, china or japan (default: itu)'],
  opc: ['<code>', 'our point code, as a number, 3-8-3 or 8-8-8 (default: 101; serve: whichever is called)'],
  dpc: ['<code>', "the peer's point code (default: 202; serve: 101)"],
  'network-indicator': ['<n>', '0 international, 2 national, or their spares 1 and 3 (default: 2)'],
  'local-gt': ['<digits>', 'our global title (default: 447700900001; serve: whichever is called)'],
  'remote-gt': ['<digits>', "the peer's global title (default: 447700900002)"],
  'local-ssn': ['<n>', 'our subsystem number (default: 146)'],
  'remote-ssn': ['<n>', "the peer's subsystem number (default: 146)"],
  'route-on': ['<gt|ssn>', 'route on global title, or on point code and subsystem (default: gt)'],
  gti: ['<n>', 'the global title format: 1 to 4 (default: 4), in ANSI 1 or 2 (default: 2)'],
  'translation-type': ['<n>', 'of the global titles (default: 0)'],
  'numbering-plan': ['<n>', 'of the global titles (default: 1, E.164)'],
  'nature-of-address': ['<n>', 'of the global titles (default: 4, international)'],
  'sccp-class': ['<0|1>', 'the SCCP protocol class (default: 1)'],
  'sccp-message': ['<type>', 'udt, xudt or ludt (default: udt, and XUDT segments for what does not fit)'],
  'sccp-max': [
    '<octets>',
    'the longest SCCP message before segmenting (default: 268; ansi, china: 265; japan: 267)',
  ],
  'on-error': ['<what>', 'return or discard a message that cannot be delivered (default: return)'],
  verbose: ['', "show the link's events"],
} as const;

export type LinkKey = keyof typeof LINK_KEYS;
export type Given = Partial<Record<LinkKey, readonly string[]>>;
export type Side = 'calling' | 'called';

export interface Mistake {
  readonly key: LinkKey;
  readonly message: string;
}

type Parse<T> = (text: string) => T;
type Read = <T>(key: LinkKey, parse: Parse<T>) => T | undefined;

function refuse(message: string): never {
  throw new InputError(message);
}

function whole(least: number, most: number): Parse<number> {
  return (text) => {
    const isGood = /^(\d+|0x[\da-f]+)$/i.test(text) && Number(text) >= least && Number(text) <= most;
    return isGood ? Number(text) : refuse(`"${text}" is not a whole number from ${least} to ${most}`);
  };
}

function oneOf<const T extends string>(names: readonly T[]): Parse<T> {
  return (text) =>
    names.find((name) => name.toLowerCase() === text.toLowerCase()) ??
    refuse(`"${text}" is not one of ${names.join(', ').toLowerCase()}${didYouMean(text, names)}`);
}

const word = whole(0, 2 ** 32 - 1);
const words: Parse<number[]> = (text) => text.split(',').map((each) => word(each.trim()));
const time: Parse<number> = (text) => durationOf(text) ?? refuse(notADuration(text));
const truth: Parse<boolean> = (text) => oneOf(['true', 'false'])(text) === 'true';
const digits: Parse<string> = (text) =>
  /^\+?([\da-f]{1,32})$/i.exec(text)?.[1] ?? refuse(`"${text}" is not a global title of 1 to 32 digits`);

/** Settings that hold only if nothing was added to `mistakes`. */
export function readLinkKeys(given: Given, side: Side, mistakes: Mistake[]): LinkSettings {
  const readAll = <T>(key: LinkKey, parse: Parse<T>): T[] =>
    (given[key] ?? []).flatMap((text) => {
      try {
        return [parse(text.trim())];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!mistakes.some((known) => known.key === key)) mistakes.push({ key, message: error.message });
        return [];
      }
    });
  const read: Read = (key, parse) => readAll(key, parse)[0];
  const defaults = DEFAULT_LINK;
  const variant = read('variant', oneOf(VARIANTS)) ?? defaults.variant;
  const [local, remote] =
    side === 'calling' ? [defaults.local, defaults.remote] : [defaults.remote, defaults.local];
  const settings: LinkSettings = {
    targets: readAll('target', parseAddress),
    index: defaults.index,
    listen: read('listen', parseAddress),
    bind: read('bind', (text) => parseHosts(text, 0)),
    associations: read('associations', whole(1, 128)),
    streams: read('streams', whole(2, 257)) ?? defaults.streams,
    wait: read('link-wait', time) ?? defaults.wait,
    verbose: read('verbose', truth) ?? defaults.verbose,
    role: read('m3ua-role', oneOf(ROLES)),
    routingContexts: [...new Set(readAll('routing-context', words).flat())],
    networkAppearance: read('network-appearance', word),
    aspId: read('asp-id', word),
    trafficMode: read('traffic-mode', oneOf(Object.keys(TRAFFIC_MODES) as TrafficMode[])),
    register: read('register', truth) ?? defaults.register,
    ignoresDuna: read('ignore-duna', truth) ?? defaults.ignoresDuna,
    heartbeat: read('heartbeat', time) ?? defaults.heartbeat,
    ackTimeout: read('ack-timeout', (text) => time(text) || refuse('it cannot be 0')) ?? defaults.ackTimeout,
    variant,
    networkIndicator: read('network-indicator', whole(0, 3)) ?? defaults.networkIndicator,
    local: readParty(read, 'local', local, variant),
    remote: readParty(read, 'remote', remote, variant),
    answersAsLocal: given['local-gt'] !== undefined,
    takesAnyPointCode: defaults.takesAnyPointCode,
    unitdata: read('sccp-message', oneOf(['UDT', 'XUDT', 'LUDT'])) ?? defaults.unitdata,
    protocolClass: read('sccp-class', whole(0, 1)) ?? defaults.protocolClass,
    returnOnError: read('on-error', oneOf(['return', 'discard'])) !== 'discard',
    maxSccp: read('sccp-max', whole(100, 4096)) ?? narrowbandLimit(variant),
  };
  for (const [key, isWrong, message] of CONFLICTS) if (isWrong(settings)) mistakes.push({ key, message });
  return settings;
}

function readParty(read: Read, end: 'local' | 'remote', defaults: Party, variant: Variant): Party {
  const pointCode =
    read(end === 'local' ? 'opc' : 'dpc', (text) => parsePointCode(text, variant)) ?? defaults.pointCode;
  const routeOn = read('route-on', oneOf(['gt', 'ssn'])) ?? 'gt';
  const gti = read('gti', whole(1, titleFormat(4, variant) ? 4 : 2));
  const address = {
    routeOn,
    pointCode: routeOn === 'ssn' ? pointCode : undefined,
    ssn: read(`${end}-ssn`, whole(0, 255)) ?? defaults.address.ssn,
    digits: read(`${end}-gt`, digits) ?? (routeOn === 'gt' ? defaults.address.digits : undefined),
    gti,
    translationType: read('translation-type', whole(0, 255)),
    numberingPlan: read('numbering-plan', whole(0, 15)),
    nature: read('nature-of-address', whole(0, 127)),
  };
  return { pointCode, address };
}

const CONFLICTS: readonly [LinkKey, (settings: LinkSettings) => unknown, string][] = [
  ['listen', ({ listen, targets }) => listen && targets.length > 0, 'give either a target or this, not both'],
  ['target', ({ targets }) => targets.some(({ port }) => port === 0), 'port 0 cannot be connected to'],
  ['target', ({ targets }) => targets.length > 64, 'there can be at most 64'],
  [
    'routing-context',
    ({ routingContexts }) => routingContexts.length > MAX_CONTEXTS,
    `there can be at most ${MAX_CONTEXTS}`,
  ],
  [
    'routing-context',
    ({ routingContexts, register }) => register && routingContexts.length > 1,
    'the routing key that is registered can have only one',
  ],
  [
    'bind',
    ({ bind, targets }) => bind && targets.length === 0,
    'it is the address to connect from, so give a target too',
  ],
  [
    'bind',
    ({ bind, targets }) => bind && bind.hosts.length > 1 && targets.some(({ scheme }) => scheme === 'tcp'),
    'only sctp:// can have several hosts',
  ],
  [
    'associations',
    ({ bind, associations = 1 }) => bind?.port && associations > 1,
    'a fixed local port allows only one association to each target',
  ],
];
