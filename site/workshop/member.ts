/** Keeps a learner's page in touch with the class, on every page, through any loss of connection. */
import { navigate } from 'astro:transitions/client';
import { messageOf } from '../../core/errors.ts';
import {
  SYNC_MS,
  type Invitation,
  type StepReport,
  type SyncRequest,
  type SyncResponse,
} from '../../core/workshop/protocol.ts';
import { href } from '../client/href.ts';
import { notify, type Notice } from '../client/notices.ts';
import { readSetting, writeSetting } from '../storage/settings.ts';
import { onStored } from '../storage/store.ts';
import { callClass, statusOf } from './api.ts';
import { showHand } from './hand.ts';
import { Outbox } from './outbox.ts';

const SOON_MS = 300;

const outbox = new Outbox();
let step: string | undefined;
let member: SyncResponse | undefined;
let timer: number | undefined;
let busy = false;
let again = false;
/** After a refusal, reports go singly, so that one bad step cannot hold back the rest. */
let singly = false;
let failures = 0;
let hideTrouble: (() => void) | undefined;

/** The learner's wish for their hand, which is stored until the class has heard it. */
function wishedHand(): boolean | undefined {
  const wish = readSetting('hand');
  return typeof wish === 'boolean' ? wish : undefined;
}

function drawHand(): void {
  showHand(member && { nickname: member.nickname, up: wishedHand() ?? member.hand }, (up) => {
    writeSetting('hand', up);
    drawHand();
    syncSoon();
  });
}

function showInvitation(invitation: Invitation | undefined): void {
  if (!invitation || document.hidden || readSetting('invitation') === invitation.at) return;
  writeSetting('invitation', invitation.at);
  const address = href(`${invitation.step}/`);
  if (location.pathname === address) return;
  const hide = notify({
    id: 'invitation',
    text: `The teacher invites everyone to “${invitation.title}”. Your work here is saved.`,
    actions: { 'Go there': () => (hide(), void navigate(address)) },
  });
}

function showTrouble(error: unknown): void {
  const notice: Notice = { id: 'class', tone: 'warning', text: '' };
  if (statusOf(error) === 401) {
    member = undefined;
    notice.text = 'You are no longer in this class. Your work is safe in this browser.';
    notice.actions = { 'Join again': () => void navigate(href('join/')) };
  } else {
    notice.text =
      'The class is out of reach. Keep going: your work is saved here, and will be sent.';
  }
  if (location.pathname !== href('join/')) hideTrouble ??= notify(notice);
}

/** Returns whether to go on. */
async function exchange(): Promise<boolean> {
  const work = outbox.next(singly ? 1 : undefined);
  const hand = wishedHand();
  const request: SyncRequest = { step: document.hidden ? undefined : step, work, hand };
  try {
    member = (await (await callClass('learner', 'sync', request)).json()) as SyncResponse;
  } catch (error) {
    return recover(error, work);
  }
  if (hand !== undefined && hand === wishedHand()) writeSetting('hand', undefined);
  outbox.settle(work);
  singly &&= work.length > 0;
  again ||= outbox.next(1).length > 0;
  failures = 0;
  hideTrouble = void hideTrouble?.();
  showInvitation(member.invitation);
  return true;
}

function recover(error: unknown, work: StepReport[]): boolean {
  const status = statusOf(error);
  // This address is no workshop now.
  if (status === 404 || status === 405) return Boolean((member = undefined));
  if (status !== 400 && status !== 413) {
    outbox.sendAllAgain();
    if (++failures > 1 || status === 401) showTrouble(error);
  } else if (work.length > 1) {
    singly = again = true;
  } else if (work[0]) {
    outbox.settle(work);
    const text = `The teacher cannot see your work on \`${work[0].step}\`. ${messageOf(error)}`;
    notify({ id: 'class-work', tone: 'warning', text });
  }
  return true;
}

async function sync(): Promise<void> {
  busy = true;
  const goOn = await exchange();
  busy = false;
  drawHand();
  if (goOn) timer = window.setTimeout(sync, again ? SOON_MS : SYNC_MS);
  again = false;
}

function syncSoon(): void {
  if (busy) return void (again = true);
  clearTimeout(timer);
  timer = window.setTimeout(sync, SOON_MS);
}

/** Says that the learner is on this step until `signal` ends. */
export function attend(id: string, signal: AbortSignal): void {
  step = id;
  signal.addEventListener('abort', () => (step = step === id ? undefined : step));
  syncSoon();
}

export function reportRun(id: string, run: StepReport['run']): void {
  outbox.noteRun(id, run);
  syncSoon();
}

onStored('identity:learner', () => {
  writeSetting('hand', undefined);
  outbox.sendAllAgain();
  syncSoon();
});
onStored('progress:', syncSoon);
document.addEventListener('astro:after-swap', drawHand);
document.addEventListener('visibilitychange', syncSoon);
void sync();
