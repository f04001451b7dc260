package dev.parley.core;

import dev.parley.codecs.ContentTypeId;
import dev.parley.core.event.CustomMessage;
import dev.parley.core.event.Edit;
import dev.parley.core.event.Message;
import dev.parley.core.event.UnknownMessage;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The usual filters. Those on text look at messages and edits, and reject other events. */
public final class Filters {
    private Filters() {}

    public static Filter any() {
        return ctx -> true;
    }

    public static Filter inDm() {
        return ctx -> ctx.event().isDm();
    }

    public static Filter inGroup() {
        return inDm().not();
    }

    public static Filter inThread() {
        return ctx -> ctx.event().thread().isPresent();
    }

    /** Passes a message that mentions the bot itself. */
    public static Filter mentionsBot() {
        return ctx -> ctx.event() instanceof Message message && message.mentionsBot();
    }

    public static Filter repliesToBot() {
        return ctx -> ctx.event() instanceof Message message && message.repliesToBot();
    }

    /** Passes what is meant for the bot: anything in a DM, a mention of it, or a reply to it. */
    public static Filter addressed() {
        return inDm().or(mentionsBot()).or(repliesToBot());
    }

    /** Passes events of any of these users. */
    public static Filter from(UserId... users) {
        Set<UserId> allowed = Set.copyOf(List.of(users));
        return ctx -> allowed.contains(ctx.sender());
    }

    public static Filter network(Network network) {
        return ctx -> ctx.event().network().equals(network);
    }

    /** Compares in any letter case and without the space around the message, since phones add both. */
    public static Filter textEquals(String text) {
        String wanted = fold(text).strip();
        return text(actual -> fold(actual).strip().equals(wanted));
    }

    /** Looks in any letter case. */
    public static Filter textContains(String part) {
        String wanted = fold(part);
        return text(actual -> fold(actual).contains(wanted));
    }

    /** Compares in any letter case, after any space at the start of the message. */
    public static Filter textStartsWith(String prefix) {
        String wanted = fold(prefix);
        return text(actual -> fold(actual).stripLeading().startsWith(wanted));
    }

    /** Passes a text in which the pattern is found. Anchor it with {@code ^} and {@code $} to match the whole. */
    public static Filter textMatches(Pattern pattern) {
        return text(pattern.asPredicate());
    }

    /** Passes custom or unknown content of this type, in any minor version. */
    public static Filter contentType(ContentTypeId type) {
        String anyMinor = type.authority() + "/" + type.type() + ":" + type.major() + ".";
        return ctx -> (ctx.event() instanceof CustomMessage<?> custom && type.matches(custom.type()))
                || (ctx.event() instanceof UnknownMessage unknown
                        && unknown.type().startsWith(anyMinor));
    }

    private static Filter text(Predicate<String> test) {
        return ctx -> (ctx.event() instanceof Message message && test.test(message.text()))
                || (ctx.event() instanceof Edit edit && test.test(edit.text()));
    }

    /** Going through upper case first makes ß equal ss; a final sigma depends on its place, so it is evened out. */
    private static String fold(String text) {
        return text.toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ς', 'σ')
                .replace('\u00A0', ' ');
    }
}
