package dev.parley.testkit;

import static dev.parley.testkit.Transcript.quote;

import dev.parley.codecs.ContentCodec;
import dev.parley.codecs.EncodedContent;
import dev.parley.core.Address;
import dev.parley.core.Amount;
import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.Network;
import dev.parley.core.Token;
import dev.parley.core.UserId;
import dev.parley.core.content.Attachment;
import dev.parley.core.content.Content;
import dev.parley.core.content.Form;
import dev.parley.core.content.Interaction;
import dev.parley.core.content.Mention;
import dev.parley.core.content.SignatureRequest;
import dev.parley.core.content.Text;
import dev.parley.core.content.TransactionRequest;
import dev.parley.core.event.Event;
import dev.parley.core.event.Tip;
import dev.parley.core.transport.EventBuilder;
import dev.parley.core.wallet.PlayMoney;
import dev.parley.core.wallet.WalletException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Someone who talks to the bot: in their DM with it, unless moved {@link #in} a group. Each action returns its event's
 * id once the handlers have finished. Immutable.
 */
public final class TestUser {
    private final TestChat chat;
    private final UserId id;
    private final @Nullable String group;
    private final @Nullable MessageId thread;
    private final @Nullable Instant time;
    private final boolean waits;

    TestUser(
            TestChat chat,
            UserId id,
            @Nullable String group,
            @Nullable MessageId thread,
            @Nullable Instant time,
            boolean waits) {
        this.time = time;
        this.chat = chat;
        this.id = id;
        this.group = group;
        this.thread = thread;
        this.waits = waits;
    }

    public UserId id() {
        return id;
    }

    public ConversationId conversation() {
        return ConversationId.of(id.network(), group == null ? "dm-" + id.value() : "group-" + group);
    }

    /** Returns this user in the group of that name. */
    public TestUser in(String groupName) {
        return new TestUser(chat, id, groupName, null, time, waits);
    }

    /** Returns the user of this name on a network that {@link TestChat.Builder#alsoOn} added. */
    public TestUser on(Network network) {
        return new TestUser(
                chat, UserId.of(chat.stage.network(network).network(), id.value()), group, null, time, waits);
    }

    public TestUser inThread(MessageId root) {
        return new TestUser(chat, id, group, root, time, waits);
    }

    /** Returns this user with actions that return once accepted. {@link TestChat#settle} waits for them later. */
    public TestUser withoutWaiting() {
        return new TestUser(chat, id, group, thread, time, false);
    }

    /** Returns this user with events that carry this time and not the clock's, as those of a backlog do. */
    public TestUser at(Instant eventTime) {
        return new TestUser(chat, id, group, thread, eventTime, waits);
    }

    /** Posts a text, which is a command if it starts with one that the bot has. */
    public MessageId says(String text) {
        return act("says " + quote(text), event -> event.textOrCommand(text));
    }

    /** Posts a text with its mentions and attachments. */
    public MessageId says(Text text) {
        return act("says " + quote(text.body()), event -> {
            text.mentions().forEach(event::mention);
            text.attachments().forEach(event::attachment);
            return (text.isMarkdown() ? event.markdown() : event).textOrCommand(text.body());
        });
    }

    /** Posts a text that mentions the bot. */
    public MessageId mentionsBot(String text) {
        return says(Text.of(text).mentioning(Mention.of(network().self())));
    }

    public MessageId replies(MessageId to, String text) {
        boolean toBot = chat.stage.transcript.isBots(to);
        return act("replies " + quote(text), event -> event.replyTo(to, toBot).textOrCommand(text));
    }

    public MessageId attaches(Attachment attachment) {
        return act("sends " + attachment, event -> event.attachment(attachment).attachmentsOnly());
    }

    public <T> MessageId sends(ContentCodec<T> codec, T value) {
        EncodedContent content = EncodedContent.of(codec, value);
        return act("sends " + value, event -> event.encoded(content));
    }

    public MessageId reacts(MessageId to, String emoji) {
        return act("reacts with " + emoji, event -> event.reaction(to, emoji, false));
    }

    public MessageId edits(MessageId message, String text) {
        return act("edits " + message.value() + " to " + quote(text), event -> event.edit(message, text));
    }

    public MessageId deletes(MessageId message) {
        return act("deletes " + message.value(), event -> event.deletion(message, false));
    }

    public MessageId clicks(String formId, String buttonId) {
        return press(formId, buttonId, buttonId);
    }

    /** Presses the button with this label on the last form in the conversation that has one. */
    public MessageId clicks(String label) {
        return clicks(lastHere(Form.class, form -> button(form, label).isPresent(), "button " + quote(label)), label);
    }

    /** Presses the button with this label, or fails the test if there is none. */
    public MessageId clicks(Form form, String label) {
        String button = button(form, label).orElseThrow(() -> chat.stage.failure("The form has no button " + label));
        return press(form.id(), button, label);
    }

    /** Fills in the last form in the conversation, by the ids of its inputs. */
    public MessageId submits(Map<String, String> inputs) {
        return submits(lastHere(Form.class, form -> true, "form").id(), inputs);
    }

    public MessageId submits(String formId, Map<String, String> inputs) {
        return act("submits " + new TreeMap<>(inputs), event -> {
            inputs.forEach(event::input);
            return event.formResponse(formId);
        });
    }

    /** Tips the bot for its last message in the conversation, or for an older one that the chat does not have. */
    public MessageId tips(Amount amount) {
        return tips(
                chat.last(this::isHere)
                        .map(SentMessage::id)
                        .orElse(conversation().message("earlier")),
                amount);
    }

    /** Tips the author of a message, who may be another user, with play money. */
    public MessageId tips(MessageId message, Amount amount) {
        UserId recipient = network().authorOf(message);
        Address currency = withMoney("tip " + amount, money -> {
            money.transfer(id, recipient, amount);
            return amount.token().contractOn(money.chainId()).orElse(Tip.COIN);
        });
        return tip(message, recipient, currency, amount.units(), amount.toString());
    }

    /** Tells the bot of a tip to it in the chain's own coin, and moves no money. It needs no wallet module. */
    public MessageId tips(MessageId message, BigInteger wei) {
        return tip(message, network().self(), Tip.COIN, wei, wei + " wei");
    }

    /** Pays the last request in the conversation: by a signature or by a transaction, whichever the bot asked for. */
    public MessageId pays() {
        Interaction request = lastHere(Interaction.class, any -> !(any instanceof Form), "request to pay");
        return request instanceof TransactionRequest transaction
                ? pays(transaction)
                : signs((SignatureRequest) request);
    }

    /** Sends the transaction with play money, and answers with its hash. It fails the test if the wallet refuses. */
    public MessageId pays(TransactionRequest request) {
        String hash = withMoney("pay", money -> money.pay(id, request));
        return act("pays " + quote(request.title()), event -> event.transactionResponse(request.id(), hash));
    }

    /** Signs the last signature request in the conversation. */
    public MessageId signs() {
        return signs(lastHere(SignatureRequest.class, any -> true, "request to sign"));
    }

    /** Answers with a signature by this user's own key, whoever was asked. */
    public MessageId signs(SignatureRequest request) {
        String signature = withMoney("sign", money -> money.sign(id, request));
        return act("signs " + quote(request.title()), event -> event.signatureResponse(request.id(), signature));
    }

    /** Returns the address of this user's wallet. */
    public Address address() {
        return chat.stage.whileUp(() -> network().addressOf(id));
    }

    /** Returns this user's play money. */
    public Amount balance(Token token) {
        return chat.stage.withMoney(money -> money.balance(id, token));
    }

    /** Sets how much of a token this user has, and returns them. Everyone starts with 10 ETH and 1000 USDC. */
    public TestUser holds(Amount amount) {
        chat.stage.transcript.note(id.value() + " holds " + amount);
        return chat.stage.withMoney(money -> {
            money.setBalance(id, amount);
            return this;
        });
    }

    /** Starts the DM, or adds the bot to the group. */
    public MessageId invitesBot() {
        return act("invites the bot", event -> event.conversationStarted(group));
    }

    public MessageId joins() {
        return act("joins", event -> event.memberJoined(id));
    }

    public MessageId leaves() {
        return act("leaves", event -> event.memberLeft(id));
    }

    /** Causes any other event. The function plays the transport's part, so it may also throw what a transport does. */
    public MessageId does(Function<EventBuilder, Event> event) {
        return act("causes an event", event);
    }

    private MessageId act(String words, Function<EventBuilder, Event> event) {
        MessageId posted =
                network().post(conversation(), id, group == null, thread, time == null ? chat.now() : time, event);
        chat.stage.transcript.add(conversation(), id.value() + " " + words);
        chat.stage.whileUp(() -> network().deliver(posted));
        if (waits) {
            chat.settle();
        }
        return posted;
    }

    private MessageId press(String formId, String buttonId, String label) {
        return act("clicks " + quote(label), event -> event.button(buttonId).formResponse(formId));
    }

    private MessageId tip(MessageId message, UserId recipient, Address currency, BigInteger units, String words) {
        Address from = address();
        Address to = chat.stage.whileUp(() -> network().addressOf(recipient));
        return act(
                "tips " + recipient.value() + " " + words,
                event -> event.tip(message, recipient, from, to, currency, units));
    }

    private <T> T withMoney(String action, Function<PlayMoney, T> work) {
        try {
            return chat.stage.withMoney(work);
        } catch (WalletException e) {
            throw chat.stage.failure(id.value() + " cannot " + action + ". " + e.getMessage(), e);
        }
    }

    private <C extends Content> C lastHere(Class<C> type, Predicate<C> wanted, String words) {
        return chat.last(sent ->
                        isHere(sent) && type.isInstance(sent.message().content()) && wanted.test(sent.content(type)))
                .orElseThrow(() -> chat.stage.failure("The bot has sent no " + words + " to " + conversation()))
                .content(type);
    }

    private boolean isHere(SentMessage sent) {
        return sent.id().conversation().equals(conversation());
    }

    private TestNetwork network() {
        return chat.stage.network(id.network());
    }

    private static Optional<String> button(Form form, String label) {
        return form.components().stream()
                .filter(component -> component.isButton() && component.label().equals(label))
                .map(Form.Component::id)
                .findFirst();
    }
}
