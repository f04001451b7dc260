// The stated limits, just under and far over, in a heap that ends the bot if it runs out.
import assert from 'node:assert/strict'
import { createHash, randomBytes } from 'node:crypto'
import { RECOVERY_MS, assertAnsweredInOrder, attachmentOf, callWebhook, outage, upload, warmChannel } from './steps.mjs'

const MIB = 1 << 20
const LARGEST_FILE = 25_199_664

const withHeap = (megabytes, run) => ({ env: { JAVA_OPTS: `-Xmx${megabytes}m -XX:+ExitOnOutOfMemoryError -XX:TieredStopAtLevel=1` }, run })

/** Makes an event of nearly that size, in a field that the bot neither reads nor repeats in its answer. */
const weighing = (bytes) => ({ quiet: true, alter: (data) => (data.checksum = 'x'.repeat(bytes - 2000)) })

export default {
  'large-events-and-bodies': withHeap(128, async (t) => {
    const room = await warmChannel(t)
    const largest = []
    for (const i of t.range(16)) largest.push(await room.compose(t.alice, t.messages.text(`number ${i}`), weighing(MIB)))
    assert.equal(await callWebhook(t, room, largest), 200)
    await assertAnsweredInOrder(t, room, largest)

    const tooLarge = await room.compose(t.alice, t.messages.text('too large'), weighing(16 * MIB - 10_000))
    assert.equal(await callWebhook(t, room, [tooLarge]), 200)
    const request = { method: 'POST', headers: { authorization: `Bearer ${t.makeToken(t.app)}` }, body: Buffer.alloc(200 * MIB) }
    // The bot may hang up before the client has written it all and reads the refusal.
    const farOver = await fetch(t.world.webhook.url, request).catch((error) => ({ status: error.cause.code }))
    assert.ok([413, 'EPIPE', 'ECONNRESET', 'UND_ERR_SOCKET'].includes(farOver.status), `a body of 200 MiB got ${farOver.status}`)
    await t.neverAnswered(room, [tooLarge], 'an event over the limit')
  }),

  'large-events-wait-for-missed-ones': withHeap(80, async (t) => {
    const room = await warmChannel(t)
    const end = await t.whileDown(() => outage(t))
    const [events, statuses] = [[], []]
    for (const i of t.range(80)) {
      events.push(await room.say(t.alice, `number ${i}`, weighing(MIB)))
      statuses.push(await callWebhook(t, room, [events[i]]))
      if (i % 8 === 7) await room.stream.seal({ snapshot: i === 79 })
    }
    assert.deepEqual(statuses, [...Array(65).fill(200), ...Array(15).fill(503)])
    end()
    await assertAnsweredInOrder(t, room, events)
    // The answers may all come from reading the stream. Only this one shows that the waiting events were let go too.
    const live = await room.compose(t.alice, t.messages.text('at no node'))
    await t.world.until('room for a live event', async () => (await callWebhook(t, room, [live])) === 200, RECOVERY_MS)
    await t.answer(room, live, {}, RECOVERY_MS)
  }),

  'the-largest-file': withHeap(128, async (t) => {
    const room = await warmChannel(t)
    const bytes = randomBytes(LARGEST_FILE)
    const text = createHash('sha256').update(bytes).digest('hex')
    await t.answer(room, await room.say(t.alice, '', { attachments: [await upload(t, bytes)] }), { kind: 'download', text }, RECOVERY_MS)

    await room.command(t.alice, `/file ${LARGEST_FILE}`)
    assert.equal((await attachmentOf(room, 'chunkedMedia', RECOVERY_MS)).info.sizeBytes, BigInt(LARGEST_FILE))
  }),
}
