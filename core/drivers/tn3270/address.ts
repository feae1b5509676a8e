/** Where a TN3270 host is, and why it could not be reached. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect as connectPlain, isIP } from 'node:net';
import { resolve } from 'node:path';
import { connect as connectTls } from 'node:tls';
import { describeError, errorCode, UserError } from '../../errors.ts';
import { isFile } from '../../files.ts';
import { CONFIG_FILE, type Workspace } from '../../workspace.ts';
import type { Tn3270Settings } from '../target-schema.ts';

export interface Address {
  readonly host: string;
  readonly port: number;
  readonly lu?: string;
  readonly tls: boolean;
  readonly verifies: boolean;
  readonly caFile?: string;
}

const [TLS_PORT, PLAIN_PORT] = [992, 23];
const CHECK_ADDRESS = `Check host and port in ${CONFIG_FILE}, and your VPN.`;

export function addressOf(settings: Tn3270Settings, workspace: Workspace): Address {
  const { host, lu, ca, tls = true, port = tls ? TLS_PORT : PLAIN_PORT } = settings;
  const caFile = ca === undefined ? undefined : resolve(workspace.folder, ca);
  if (caFile && !(isFile(caFile) && readFileSync(caFile, 'latin1').includes('CERTIFICATE-----')))
    throw new UserError(`${CONFIG_FILE}: the tn3270 ca, ${ca}, is missing or is not a PEM certificate file.`);
  return { host, port, lu, tls, verifies: settings['verify-certificate'] ?? true, caFile };
}

export const nameOf = ({ host, port }: Address): string => `${host.includes(':') ? `[${host}]` : host}:${port}`;

/** The brackets keep an IPv6 address, or a host named by one letter, from being read as prefixes. */
export function connecting({ host, port, lu, tls, verifies }: Address): string {
  const unit = lu === undefined ? '' : `${lu.replaceAll('@', '\\@')}@`;
  return `Connect("${tls ? 'L:' : ''}${verifies ? '' : 'Y:'}${unit}[${host}]:${port}")`;
}

/** s3270 4.1 garbles its reason for a failed connection, so a second connection, which sends no data, finds it. */
export async function whyUnreachable(address: Address, signal: AbortSignal): Promise<string> {
  const { host, port, tls, verifies, caFile } = address;
  const ca = caFile && readFileSync(caFile);
  const socket = tls ? connectTls({ host, port, ca, rejectUnauthorized: verifies }) : connectPlain({ host, port });
  try {
    await once(socket, tls ? 'secureConnect' : 'connect', { signal });
    if (tls && verifies && isIP(host))
      return `s3270 matches a certificate with names only. Give the host's name in ${CONFIG_FILE}, not its address.`;
    return `It answers, but gave no 3270 session. Check port, tls, ca and lu in ${CONFIG_FILE}.`;
  } catch (error) {
    const code = errorCode(error) ?? '';
    if (code === 'ECONNREFUSED') return `It refused the connection. ${CHECK_ADDRESS}`;
    if (code === 'ABORT_ERR') return `It does not answer. ${CHECK_ADDRESS}`;
    if (code === 'ERR_TLS_CERT_ALTNAME_INVALID')
      return `Its certificate is for another name. Give that name as host in ${CONFIG_FILE}.`;
    if (code === 'CERT_HAS_EXPIRED') return 'Its certificate has expired. Tell those who run the host.';
    if (/CERT|SIGNATURE/.test(code))
      return `Its certificate is not trusted (${describeError(error)}). Name the campus's certificate authority as ca in ${CONFIG_FILE}.`;
    if (tls && /SSL|EPROTO|ECONNRESET/.test(code))
      return `It does not speak TLS on that port. Check port and tls in ${CONFIG_FILE}.`;
    return `${describeError(error)}. ${CHECK_ADDRESS}`;
  } finally {
    socket.destroy();
  }
}
