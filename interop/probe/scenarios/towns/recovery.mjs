// Failover, unknown outcomes and catching up.
import assert from 'node:assert/strict'
import { createApp } from '../../../towns/lib/harness/app.mjs'
import { startConnectServer } from '../../../towns/lib/network/connect-server.mjs'
import { RECOVERY_MS, assertAnsweredInOrder, callWebhook, outage, warmChannel } from './steps.mjs'

/** Says `count` things and makes one webhook call for each, one after the other. Returns the events and the statuses. */
async function sayOneByOne(t, room, count) {
  const [events, statuses] = [[], []]
  for (const i of t.range(count)) {
    events.push(await room.say(t.alice, `number ${i}`, { quiet: true }))
    statuses.push(await callWebhook(t, room, [events[i]]))
  }
  return { events, statuses }
}

/** The first answer gets no confirmation, and by the time the bot tries again its miniblock is too old. */
const settlesLate = (stored) => async (t) => {
  const room = await warmChannel(t)
  t.onAddEvent(room, 1, async (_, proceed) => {
    if (stored) await proceed()
    await t.outdate(room)
    await room.stream.seal({ snapshot: true })
    throw new t.TownsError('DEADLINE_EXCEEDED', 'no word from the replicas')
  })
  await t.answer(room, await room.say(t.alice, 'exactly once'))
  await t.settle(room)
  assert.ok(t.network.nodeRpc.failures.some(({ error }) => error.code === 'BAD_PREV_MINIBLOCK_HASH'), 'the repeat was not refused')
}

export default {
  'a-late-repeat-is-found': settlesLate(true),
  'a-lost-send-is-signed-anew': settlesLate(false),

  async 'fails-over-to-another-node'(t) {
    const first = await startConnectServer([[t.proto.StreamService, t.network.node]])
    try {
      t.world.env.TOWNS_NODE_URL = `${first.url},${t.network.nodeRpc.url}`
      await t.world.restartBot('SIGTERM')
      let sends = 0
      first.intercept = ({ method }, proceed) => proceed().finally(() => (sends += method === 'AddEvent'))
      const room = await warmChannel(t)
      assert.ok(sends > 0, 'the first node was not used')
      first.goDown(60_000)
      await t.settle(room)
    } finally {
      first.close()
    }
  },

  'finds-its-node-on-the-river-chain': { env: { TOWNS_NODE_URL: '' }, run: warmChannel },

  async 'starts-while-the-node-is-down'(t) {
    const room = await warmChannel(t)
    const health = async () => (await fetch(new URL('/health', t.world.webhook.url))).status
    const [missed, end] = await t.whileDown(async () => [await room.say(t.alice, 'missed'), outage(t)])
    const live = await sayOneByOne(t, room, 5)
    assert.deepEqual(new Set(live.statuses), new Set([200]))
    const ephemeral = await room.compose(t.alice, t.messages.text('at no node'))
    await room.deliver([ephemeral])
    await t.world.until('the outage to show in /health', async () => (await health()) === 503)
    await t.world.restartBot('SIGKILL')
    end()
    await assertAnsweredInOrder(t, room, [missed, ...live.events, ephemeral])
    await t.world.until('/health to recover', async () => (await health()) === 200, RECOVERY_MS)
  },

  'refused-events-are-read-from-the-stream': {
    env: { PARLEY_BACKLOG_LIMIT: '5' },
    async run(t) {
      const room = await warmChannel(t)
      const end = outage(t)
      const during = await sayOneByOne(t, room, 30)
      assert.ok(during.statuses.includes(503), 'nothing was refused')
      end()
      const after = await sayOneByOne(t, room, 30)
      await assertAnsweredInOrder(t, room, [...during.events, ...after.events])
    },
  },

  'a-call-that-never-came-is-made-up-for': {
    env: { TOWNS_CATCH_UP_INTERVAL: '1s' },
    async run(t) {
      const room = await warmChannel(t)
      await t.answer(room, await room.say(t.alice, 'lost on the way', { quiet: true }), {}, RECOVERY_MS)
    },
  },

  async 'catching-up-passes-trimmed-history'(t) {
    const room = await warmChannel(t)
    await room.stream.seal()
    const kept = await t.whileDown(async () => {
      for (let i = 0; i < 40; i++) await room.stream.seal()
      await room.stream.seal({ snapshot: true })
      room.stream.trim()
      return room.say(t.alice, 'after the gap')
    })
    await t.answer(room, kept, {}, RECOVERY_MS)
  },

  async 'catching-up-leaves-a-deactivated-app-alone'(t) {
    const room = await warmChannel(t)
    const unheard = await t.whileDown(async () => {
      t.app.active = false
      const event = await room.say(t.alice, 'while it is switched off')
      await room.stream.seal()
      return event
    })
    await t.world.until('a warning', () => t.world.bot.output.includes('The app is deactivated'))
    t.app.active = true
    await t.neverAnswered(room, [unheard], 'an event that the registry would not forward to a deactivated app')
  },

  async 'catching-up-skips-other-bots-and-the-time-outside'(t) {
    const other = (await createApp(t.network)).account
    const room = await warmChannel(t, [other])
    const [skipped, heard] = await t.whileDown(async () => {
      const byBot = await room.say(other, 'beep')
      await room.leave(t.bot)
      const outside = await room.say(t.alice, 'while it was away')
      await room.stream.seal()
      await room.join(t.bot)
      return [[byBot, outside], await room.say(t.alice, 'welcome back')]
    })
    await t.answer(room, heard)
    await t.neverAnswered(room, skipped, 'what the registry would not have forwarded')
  },

  'catching-up-keeps-to-the-age-limit': {
    env: { TOWNS_CATCH_UP_AGE: '1s' },
    async run(t) {
      const room = await warmChannel(t)
      const old = await t.whileDown(async () => {
        const event = await room.say(t.alice, 'too long ago')
        await t.sleep(1000)
        return event
      })
      await t.neverAnswered(room, [old], 'a message past the age limit')
    },
  },
}
