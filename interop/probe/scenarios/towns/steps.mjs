// What several scenarios do.
import assert from 'node:assert/strict'
import { sdkCrypto } from '../../../towns/lib/official.mjs'

export const RECOVERY_MS = 30_000

export async function warmChannel(t, others) {
  const room = await t.channel(others)
  await t.answer(room, await room.say(t.alice, 'warm'))
  return room
}

export async function assertAnsweredInOrder(t, room, events) {
  await t.allAnswered(room, events, RECOVERY_MS)
  const ids = events.map((event) => event.id)
  const order = (await room.botEvents()).map((e) => ids.indexOf(e.answer?.id)).filter((position) => position >= 0)
  assert.deepEqual(order, t.range(events.length))
}

/** Returns the status. Unlike `room.deliver`, it does not insist on 200. */
export const callWebhook = async (t, room, events) => (await t.world.webhook.post(t.requests.messages(room.batch(events)))).status

/** Makes every call to the node fail, and returns the function that ends the outage. */
export function outage(t) {
  t.network.nodeRpc.intercept = () => {
    throw new t.TownsError('UNAVAILABLE', 'try later')
  }
  return () => (t.network.nodeRpc.intercept = undefined)
}

/** Uploads a file as the official client does, and returns its attachment. */
export async function upload(t, bytes) {
  const { node } = t.network
  const { chunks, secretKey } = await sdkCrypto.encryptChunkedAESGCM(bytes, 1_200_000)
  const id = t.sdk.makeUniqueMediaStreamId()
  const streamId = t.unhex(id)
  const sign = (kind, value) => t.sdk.makeEvent(t.alice.signer, t.payload(`mediaPayload.${kind}`, value))
  const inception = await sign('inception', { streamId, chunkCount: chunks.length, userId: t.alice.address, perChunkEncryption: true })
  let creationCookie = (await node.createMediaStream({ streamId, events: [inception] })).nextCreationCookie
  for (const [chunkIndex, { ciphertext: data, iv }] of chunks.entries()) {
    const event = await sign('chunk', { data, iv, chunkIndex })
    creationCookie = (await node.addMediaEvent({ event, creationCookie, last: chunkIndex === chunks.length - 1 })).creationCookie
  }
  const info = { filename: 'a.bin', mimetype: 'application/pdf', sizeBytes: BigInt(bytes.length) }
  return { content: { case: 'chunkedMedia', value: { info, streamId: id, encryption: { case: 'aesgcm', value: { secretKey } } } } }
}

export const attachmentOf = async (room, kind, timeoutMs) =>
  (await room.expect(`a ${kind}`, (e) => e.post?.attachments[0]?.content.case === kind, timeoutMs)).post.attachments[0].content.value
