// Attachments, look-up, substitutes and the bot's public identity.
import assert from 'node:assert/strict'
import { createHash, randomBytes } from 'node:crypto'
import { startHttpServer } from '../../../towns/lib/network/http-server.mjs'
import { attachmentOf, upload } from './steps.mjs'

const PNG_3_BY_2 = Buffer.from('89504e470d0a1a0a0000000d49484452000000030000000208020000001216f14d', 'hex')

/** Runs `use(url, requests)` with a web site on loopback that has one image and one page. */
async function withSite(use) {
  const requests = []
  const site = await startHttpServer(({ path }) => {
    requests.push(path)
    const [type, body] = path === '/a.png' ? ['image/png', PNG_3_BY_2] : ['text/html', '<title>A &amp; B</title>']
    return { status: 200, headers: { 'content-type': type }, body }
  })
  await use(site.url, requests).finally(() => site.close())
}

const genericOf = async (room) => (await room.expect('a generic message', (e) => e.message?.content?.case === 'gm')).message.content.value

export default {
  async 'downloads-an-attachment'(t) {
    const room = await t.channel()
    const bytes = randomBytes(2_500_000)
    const attachment = await upload(t, bytes)
    const text = createHash('sha256').update(bytes).digest('hex')
    await t.answer(room, await room.say(t.alice, '', { attachments: [attachment] }), { kind: 'download', name: 'a.bin', type: 'application/pdf', text })

    attachment.content.value.encryption.value.secretKey = randomBytes(32)
    await t.answer(room, await room.say(t.alice, '', { attachments: [attachment] }), { kind: 'refused', reason: 'INVALID' })
  },

  async 'looks-up-a-referenced-message'(t) {
    const room = await t.channel()
    const original = await room.say(t.alice, 'long ago')
    const own = await t.answer(room, original)
    for (const i of t.range(40)) await room.stream.seal({ snapshot: i === 39 })
    await t.world.restartBot('SIGTERM')
    const lookUp = (replyId) => room.command(t.alice, '/lookup', { replyId })
    await t.answer(room, await lookUp(original.id), { author: t.alice.id, bots: 'false', text: 'long ago' })
    await t.answer(room, await lookUp(own.id), { author: t.bot.id, bots: 'true', text: own.post.body })
    await t.answer(room, await lookUp('ab'.repeat(32)), { author: undefined, text: '' })
  },

  async 'hears-of-a-new-dm-once'(t) {
    const room = await t.dm()
    const { answer } = await room.expect('a greeting', (e) => e.answer?.kind === 'newdm', 20_000)
    assert.equal(answer.user, t.alice.id)
    await t.world.restartBot('SIGTERM')
    await t.settle(room)
  },

  async 'buttons-become-a-numbered-list-in-a-dm'(t) {
    const room = await t.dm()
    const command = await room.command(t.alice, '/choose tea coffee')
    await room.expect('a list', (e) => e.post?.body.includes('1. TEA\n2. COFFEE'))
    await t.answer(room, await room.say(t.alice, '3'), { kind: 'message' })
    await t.world.restartBot('SIGKILL')
    await t.answer(room, await room.say(t.alice, '2'), { kind: 'form', request: command.id, text: 'coffee' })
    await t.answer(room, await room.say(t.alice, '2'), { kind: 'message' })
    for (const line of ['/form', '/signature x']) {
      await t.answer(room, await room.command(t.alice, line), { kind: 'refused', reason: 'UNSUPPORTED' })
    }
  },

  async 'takes-a-reaction-back'(t) {
    const room = await t.channel()
    await room.command(t.alice, '/unreact')
    const redaction = await room.expect('a redaction', (e) => e.message?.type === 'redaction')
    const reaction = await room.expect('the reaction', (e) => e.message?.reaction === '👍')
    assert.equal(redaction.message.refEventId, reaction.id)
  },

  async 'typed-generic-messages'(t) {
    const room = await t.channel()
    const json = { amount: String(2n ** 70n), due: '2030-01-02T03:04:05.000Z', items: [['tea', 2]] }
    const values = { amount: ['bigint'], due: ['Date'] }
    const order = JSON.stringify({ json, meta: { values: { ...values, items: ['map'] }, v: 1 } })
    await room.post(t.alice, t.messages.generic('example.v1.Order', Buffer.from(order)))
    const doubled = { json: { ...json, amount: String(2n ** 71n), items: { tea: 2 } }, meta: { values, v: 1 } }
    assert.deepEqual(JSON.parse(Buffer.from((await genericOf(room)).value)), doubled)
  },

  async 'content-with-a-codec'(t) {
    const room = await t.channel()
    const field = (number, ...parts) => Buffer.concat([Buffer.from([8 * number + 2, Buffer.concat(parts).length]), ...parts])
    const type = field(1, field(1, Buffer.from('example.org')), field(2, Buffer.from('point')), Buffer.from([24, 1]))
    await room.post(t.alice, t.messages.generic('example.org/point:1.0', Buffer.concat([type, field(4, Buffer.from('{"x":1,"y":2}'))])))
    const { typeUrl, value } = await genericOf(room)
    assert.equal(typeUrl, 'example.org/point:1.0')
    assert.ok(Buffer.from(value).includes(type) && Buffer.from(value).includes('{"x":2,"y":1}'), 'not the mirrored point')
  },

  'image-and-link-previews': {
    env: { PARLEY_ALLOW_PRIVATE_URLS: 'true' },
    run: (t) =>
      withSite(async (url) => {
        const room = await t.channel()
        await room.command(t.alice, `/image ${url}/a.png`)
        const { info } = await attachmentOf(room, 'image')
        assert.deepEqual([info.url, info.mimetype, info.width, info.height], [`${url}/a.png`, 'image/png', 3, 2])
        await room.command(t.alice, `/link ${url}/page`)
        assert.equal((await attachmentOf(room, 'unfurledUrl')).title, 'A & B')
        await t.answer(room, await room.command(t.alice, `/image ${url}/page`), { kind: 'refused', reason: 'INVALID' })
      }),
  },

  'private-urls-are-not-fetched': (t) =>
    withSite(async (url, requests) => {
      const room = await t.channel()
      await t.answer(room, await room.command(t.alice, `/image ${url}/a.png`), { kind: 'refused' })
      await room.command(t.alice, `/link ${url}/page`)
      assert.equal((await attachmentOf(room, 'unfurledUrl')).title, '')
      assert.deepEqual(requests, [])
    }),

  async 'reads-the-state-of-streams'(t) {
    const room = await t.channel([await t.user()])
    const { node } = t.network
    await node.open(room.spaceId, await node.signGenesis(t.alice.signer, [t.payload('spacePayload.inception', { streamId: t.unhex(room.spaceId) })]))
    const channel = { op: t.proto.ChannelOp.CO_CREATED, channelId: t.unhex(room.id), settings: { autojoin: true } }
    const [created] = await node.signGenesis(t.alice.signer, [t.payload('spacePayload.channel', channel)])
    node.stream(room.spaceId).append(created)
    const pinned = await room.command(t.alice, '/pin')
    await t.world.until('the pin', () => room.stream.pins.has(pinned.id))
    await t.acknowledged(await room.command(t.alice, `/unpin ${'ab'.repeat(32)}`))
    await t.answer(room, await room.command(t.alice, '/state'), { members: '3', pins: '1', listed: 'true', autojoin: 'true', app: t.app.contract })
    assert.ok(!(await room.botEvents()).some((e) => e.answer?.kind === 'refused'), 'unpinning what is not pinned failed')
  },

  async 'a-refusal-reaches-the-handler'(t) {
    const room = await t.channel()
    t.onAddEvent(room, 1, () => {
      throw new t.TownsError('PERMISSION_DENIED', 'no reactions here')
    })
    await t.answer(room, await room.command(t.alice, '/react'), { kind: 'refused', reason: 'NOT_ALLOWED' })
    await t.answer(room, await room.command(t.alice, '/file 25200000'), { kind: 'refused', reason: 'TOO_LARGE' })
  },

  'agent-metadata-with-older-credentials': {
    legacyCredentials: true,
    async run(t) {
      const document = await (await fetch(new URL('/.well-known/agent-metadata.json', t.world.webhook.url))).json()
      assert.equal(document.name, 'Probe')
      assert.deepEqual(document.endpoints.map((e) => e.endpoint.toLowerCase()), [`eip155:84532:${t.app.contract}`])
      assert.ok(document.capabilities.includes('args'), 'the commands are not listed')
    },
  },
}
