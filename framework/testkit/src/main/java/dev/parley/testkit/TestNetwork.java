package dev.parley.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.parley.core.Address;
import dev.parley.core.Amount;
import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.Network;
import dev.parley.core.UnavailableException;
import dev.parley.core.UserId;
import dev.parley.core.capability.LinkedWallets;
import dev.parley.core.capability.MessageLookup;
import dev.parley.core.capability.Moderation;
import dev.parley.core.capability.Tips;
import dev.parley.core.content.Content;
import dev.parley.core.content.Custom;
import dev.parley.core.content.Outgoing;
import dev.parley.core.content.Text;
import dev.parley.core.event.Event;
import dev.parley.core.event.Message;
import dev.parley.core.transport.Attempt;
import dev.parley.core.transport.EventBuilder;
import dev.parley.core.transport.Incoming;
import dev.parley.core.transport.Journal;
import dev.parley.core.transport.Transport;
import dev.parley.core.transport.TransportContext;
import dev.parley.core.wallet.PlayMoney;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The network of a {@link TestChat}. It outlives the agents on it and settles sends the way a real transport does. */
final class TestNetwork implements Transport {
    private record Happening(Incoming incoming, Instant time, Function<EventBuilder, Event> shape) {}

    private final Map<MessageId, Happening> happenings = new ConcurrentHashMap<>();
    private final Set<String> tips = ConcurrentHashMap.newKeySet();
    private final AtomicInteger eventCount = new AtomicInteger();
    private final AtomicInteger sendCount = new AtomicInteger();
    private final UserId bot;
    private final Clock clock;
    private final Transcript transcript;
    private final Fuse fuse;
    private final Map<Class<?>, Function<Journal, ?>> capabilities;
    private volatile Consumer<Outgoing> beforeSend = message -> {};
    private volatile @Nullable TransportContext context;
    private volatile @Nullable Thread testThread;

    TestNetwork(
            Network name,
            Clock clock,
            Fuse fuse,
            Transcript transcript,
            Map<Class<?>, Function<Journal, ?>> capabilities) {
        this.bot = UserId.of(name, "bot");
        this.transcript = transcript;
        this.capabilities = Map.copyOf(capabilities);
        this.clock = clock;
        this.fuse = fuse;
    }

    /** Records an event, which the bot hears of once it is {@linkplain #deliver delivered}. */
    MessageId post(
            ConversationId conversation,
            UserId sender,
            boolean direct,
            @Nullable MessageId thread,
            Instant time,
            Function<EventBuilder, Event> shape) {
        MessageId id = conversation.message("event-" + eventCount.incrementAndGet());
        Incoming plain = Incoming.of(id, sender, new byte[0]).inDm(direct);
        Incoming incoming = thread == null ? plain : plain.inThread(thread);
        happenings.put(id, new Happening(incoming, time, shape));
        return id;
    }

    MessageId deliver(MessageId id) {
        context().accept(List.of(happening(id).incoming()));
        return id;
    }

    void beforeSend(Consumer<Outgoing> hook) {
        beforeSend = hook;
    }

    UserId authorOf(MessageId message) {
        Happening happening = happenings.get(message);
        return happening == null ? bot : happening.incoming().sender();
    }

    PlayMoney money() {
        return context()
                .playMoney()
                .orElseThrow(() -> new IllegalStateException(
                        "There is no play money without a wallet. Add the dependency dev.parley:parley-wallet"));
    }

    /** Returns a user's play wallet, or for a bot without the wallet module an address made of their name. */
    Address addressOf(UserId user) {
        return context()
                .playMoney()
                .map(money -> money.addressOf(user))
                .orElseGet(() -> Address.of(Arrays.copyOf(user.value().getBytes(UTF_8), 20)));
    }

    @Override
    public Network network() {
        return bot.network();
    }

    @Override
    public String account() {
        return bot.value();
    }

    @Override
    public UserId self() {
        return bot;
    }

    @Override
    public void start(TransportContext newContext) {
        context = newContext;
        testThread = Thread.currentThread();
    }

    @Override
    public List<Event> decode(Incoming incoming) {
        Happening happening = happening(incoming.id());
        EventBuilder event = context().event(incoming, happening.time());
        incoming.thread().ifPresent(event::thread);
        return List.of(happening.shape().apply(event));
    }

    @Override
    public MessageId send(Outgoing message, Attempt attempt) {
        Optional<MessageId> earlier = attempt.saved().map(saved -> MessageId.parse(new String(saved, UTF_8)));
        MessageId id = earlier.orElseGet(() -> message.conversation().message("sent-" + sendCount.incrementAndGet()));
        if (earlier.isEmpty()) {
            attempt.save(id.toString().getBytes(UTF_8));
        }
        if (!transcript.isBots(id)) {
            beforeSend.accept(message);
            if (message.content() instanceof Custom<?> custom) {
                custom.encode();
            }
            crashPoint();
            transcript.add(new SentMessage(id, message));
            crashPoint();
        }
        return id;
    }

    @Override
    public boolean supports(ConversationId conversation, Class<? extends Content> content) {
        return true;
    }

    @Override
    public <C> Optional<C> capability(Class<C> type, Journal journal) {
        Function<Journal, ?> given = capabilities.get(type);
        if (given != null) {
            return Optional.of(type.cast(given.apply(journal)));
        }
        if ((type == LinkedWallets.class || type == Tips.class)
                && context().playMoney().isPresent()) {
            LinkedWallets wallets = user -> List.of(walletOf(user, journal));
            Tips tipping = (message, receiver, amount) -> tip(message, receiver, amount, journal);
            return Optional.of(type.cast(type == Tips.class ? tipping : wallets));
        }
        if (type == Moderation.class) {
            Moderation moderation = message -> journal.write("remove " + message, Boolean.class, attempt -> {
                transcript.remove(message);
                return true;
            });
            return Optional.of(type.cast(moderation));
        }
        MessageLookup lookup = id ->
                journal.read("find " + id, Boolean.class, () -> happenings.containsKey(id) || transcript.isBots(id))
                        ? find(id)
                        : Optional.empty();
        return type == MessageLookup.class ? Optional.of(type.cast(lookup)) : Optional.empty();
    }

    @Override
    public void stop() {}

    private Address walletOf(UserId user, Journal journal) {
        return journal.read("wallet of " + user, Address.class, () -> addressOf(user));
    }

    private String tip(MessageId message, UserId receiver, Amount amount, Journal journal) {
        if (amount.units().signum() == 0) {
            throw new IllegalArgumentException("A tip is more than zero");
        }
        String hash = context()
                .wallet(journal)
                .transfer(walletOf(receiver, journal), amount)
                .hash();
        if (tips.add(hash)) {
            transcript.add(message.conversation(), "bot tips " + receiver.value() + " " + amount);
        }
        return hash;
    }

    private Optional<Message> find(MessageId id) {
        Optional<Event> event = happenings.containsKey(id)
                ? Optional.of(decode(happening(id).incoming()).get(0))
                : transcript.sent().stream()
                        .filter(own -> own.id().equals(id) && own.message().content() instanceof Text)
                        .findFirst()
                        .map(own -> context()
                                .event(Incoming.of(id, bot, new byte[0]), clock.instant())
                                .text(own.content(Text.class).body()));
        return event.filter(Message.class::isInstance).map(Message.class::cast);
    }

    private Happening happening(MessageId id) {
        return requireNonNull(happenings.get(id), () -> "No user of this chat sent " + id);
    }

    /** The test's own thread, which also runs start listeners and routes, is needed to start the bot again. */
    private void crashPoint() {
        if (!Thread.currentThread().equals(testThread) && fuse.blows()) {
            throw new UnavailableException("The bot has crashed");
        }
    }

    private TransportContext context() {
        return requireNonNull(context, "The agent has not started");
    }
}
