/** `/api/class/teacher/`: the routes that need the teacher's token. */
import { Hono, type Context } from 'hono';
import type { Board } from '../../core/workshop/protocol.ts';
import { commonProblems } from '../../core/workshop/status.ts';
import { readBody, refusal } from '../server/http.ts';
import type { Queues } from '../server/queues.ts';
import { requireTeacher } from './access.ts';
import { boardLearners, invitationOf } from './board.ts';
import type { Learner } from './classroom.ts';
import { resultsCsv, workZip } from './exports.ts';
import { readInvitation } from './requests.ts';
import type { Workshop } from './routes.ts';

export const joinUrl = ({ url, classroom }: Workshop): string => `${url()}join/#${classroom.code}`;

function board(workshop: Workshop, queues: Queues): Board {
  const { classroom: room, course, lessons } = workshop;
  const learners = boardLearners(room, course);
  const invitation = invitationOf(room, course);
  return {
    code: room.code,
    joinUrl: joinUrl(workshop),
    lessons,
    learners,
    problems: commonProblems(learners),
    invitation: invitation && { ...invitation, seconds: (room.now() - invitation.at) / 1000 },
    queue: queues.compiles.load,
  };
}

const attachment = (name: string, type: string): Record<string, string> => ({
  'Content-Type': type,
  'Content-Disposition': `attachment; filename="${name}"`,
});

export function teacherRoutes(workshop: Workshop, queues: Queues): Hono {
  const { classroom: room, course } = workshop;
  const app = new Hono();
  app.use((c, next) => {
    requireTeacher(c, room);
    return next();
  });

  function learner(c: Context): Learner {
    const found = room.byId(Number(c.req.param('id')) || 0);
    if (!found) throw refusal(404, 'There is no such learner in this class.');
    return found;
  }
  const change = (act: (id: number) => void) => (c: Context) => {
    act(learner(c).id);
    return c.json({});
  };

  app.get('/board', (c) => c.json(board(workshop, queues)));
  app.post('/invite', async (c) => {
    room.invite(await readBody(c, (body) => readInvitation(body, course)));
    return c.json({});
  });

  app.get('/learners/:id', (c) => {
    const { id, nickname } = learner(c);
    return c.json({ nickname, work: room.work.of(id) });
  });
  app.post(
    '/learners/:id/lower-hand',
    change((id) => room.setHand(id, false)),
  );
  app.post(
    '/learners/:id/readmit',
    change((id) => room.readmit(id)),
  );
  app.delete(
    '/learners/:id',
    change((id) => room.remove(id)),
  );

  app.get('/results.csv', (c) =>
    c.body(resultsCsv(room, course), 200, attachment('results.csv', 'text/csv; charset=utf-8')),
  );
  app.get('/work.zip', (c) =>
    c.body(workZip(room), 200, attachment('work.zip', 'application/zip')),
  );
  return app;
}
