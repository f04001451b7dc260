package dev.parley.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.codecs.ContentCodec;
import dev.parley.codecs.ContentTypeId;
import dev.parley.core.Filter;
import dev.parley.core.Filters;
import dev.parley.core.MessageId;
import dev.parley.core.Network;
import dev.parley.core.UserId;
import dev.parley.core.content.Mention;
import dev.parley.core.content.Text;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FiltersTest {
    /** Returns which of a fixed set of events pass the filter. */
    private static List<String> passing(Filter filter) {
        List<String> passed = new CopyOnWriteArrayList<>();
        try (TestChat chat = TestChat.start(
                agent -> agent.onMessage(filter, ctx -> passed.add(ctx.event().text())))) {
            TestUser ana = chat.user("ana");
            TestUser bob = chat.user("bob").in("general");
            MessageId bots = chat.agent().conversation(bob.conversation()).send("hello");
            ana.says("dm");
            MessageId plain = bob.says("plain");
            bob.mentionsBot("mention");
            bob.says(Text.of("everyone").mentioning(Mention.everyone(), Mention.of(ana.id())));
            bob.replies(bots, "to bot");
            bob.replies(plain, "to bob");
            bob.inThread(plain).says(" Große Straße ");
            bob.sends(ContentCodec.json("example.org/n:1.2", Integer.class).withFallback(n -> "number"), 1);
        }
        return passed;
    }

    @Test
    void placeAndAddress() {
        assertThat(passing(Filters.inDm())).containsExactly("dm");
        assertThat(passing(Filters.inGroup())).hasSize(7).doesNotContain("dm");
        assertThat(passing(Filters.mentionsBot())).containsExactly("mention");
        assertThat(passing(Filters.repliesToBot())).containsExactly("to bot");
        assertThat(passing(Filters.addressed())).containsExactly("dm", "mention", "to bot");
        assertThat(passing(Filters.inThread())).containsExactly(" Große Straße ");
        assertThat(passing(Filters.from(UserId.of(TestChat.NETWORK, "ana")))).containsExactly("dm");
        assertThat(passing(Filters.network(TestChat.NETWORK))).hasSize(8);
        assertThat(passing(Filters.network(Network.of("towns")))).isEmpty();
    }

    @Test
    void textAndContent() {
        assertThat(passing(Filters.textEquals("GROSSE strasse"))).containsExactly(" Große Straße ");
        assertThat(passing(Filters.textContains("O BO"))).containsExactly("to bot", "to bob");
        assertThat(passing(Filters.textStartsWith("gro"))).containsExactly(" Große Straße ");
        assertThat(passing(Filters.textMatches(Pattern.compile("n$")))).containsExactly("plain", "mention");
        assertThat(passing(Filters.contentType(ContentTypeId.parse("example.org/n:1.0"))))
                .containsExactly("number");
        assertThat(passing(Filters.contentType(ContentTypeId.parse("example.org/n:2.0"))))
                .isEmpty();
    }

    @Test
    void filtersCompose() {
        Filter filter =
                Filters.textStartsWith("to").and(Filters.repliesToBot().not()).or(Filters.inDm());
        assertThat(passing(filter)).containsExactly("dm", "to bob");
    }
}
