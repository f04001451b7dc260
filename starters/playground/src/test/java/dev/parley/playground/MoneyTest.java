package dev.parley.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.core.Agent;
import dev.parley.core.Amount;
import dev.parley.core.Token;
import dev.parley.core.capability.Tips;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class MoneyTest {
    @TempDir
    private Path data;

    @ParameterizedTest
    @CsvSource({"ALL, signature", "TOWNS, signature", "XMTP, transaction"})
    void aPaidCommandIsPaidForAsOnTheNetworkAndNoRealKeyOrNodeIsUsed(String mode, String asked) throws IOException {
        try (ServerSocket node = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            String url = "http://127.0.0.1:" + node.getLocalPort();
            String key = "0x" + "0".repeat(63) + "1";
            Map<String, String> real = Map.of(
                    "PARLEY_WALLET_KEY",
                    key,
                    "XMTP_WALLET_KEY",
                    key,
                    "PARLEY_RPC_URL",
                    url,
                    "PARLEY_RPC_URL_8453",
                    url,
                    "BASE_RPC_URL",
                    url,
                    "PARLEY_FACILITATOR_URL",
                    url);
            try (Page page = new Page(data, real, MoneyTest::sell)) {
                page.switchTo(mode);
                page.say("/buy");
                JsonNode request = page.await("Payment Required");
                assertThat(request.at("/body/kind").asText()).isEqualTo(asked);
                page.does(
                        "lobby",
                        "ana",
                        "{'kind':'approval','target':'" + request.get("id").asText() + "'}");

                page.await("sold");
                assertThat(usdc(page)).containsExactly("999.8", "1000", "1000", "1000.2");
                assertThat(page.poll("").at("/wallets/bot/address").asText())
                        .isNotEqualToIgnoringCase("0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf");
            }
            node.setSoTimeout(1);
            assertThatThrownBy(node::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void aTownsDmCannotAskForPayment() throws IOException {
        try (Page page = new Page(data, MoneyTest::sell)) {
            page.switchTo("TOWNS");
            page.say("dm-ana", "ana", "/buy");

            assertThat(page.await("costs").at("/body/text").asText()).endsWith("Use it in a channel.");
        }
    }

    @Test
    void tipsGoBothWaysAndARepeatedPostPaysOnce() throws IOException {
        try (Page page = new Page(
                data,
                agent -> agent.onTip(ctx -> {
                    Amount amount = ctx.event().amountIn(Token.USDC).orElseThrow();
                    ctx.capability(Tips.class)
                            .send(ctx.event().target(), ctx.event().recipient(), amount.times(2));
                    ctx.send("matched");
                }))) {
            String tip = "{'kind':'tip','amount':'%s','token':'USDC','target':'" + page.say("a joke") + "'}";
            page.post(1, "lobby", "ben", tip.formatted("1.5"));
            page.post(1, "lobby", "ben", tip.formatted("1.5"));

            page.await("matched");
            assertThat(usdc(page)).containsExactly("1004.5", "998.5", "1000", "997");
            for (String amount : List.of("0", "-1", "1e9", "0.0000001", "")) {
                assertThat(page.refusal("lobby", "ben", tip.formatted(amount))).contains("above zero");
            }
            assertThat(page.refusal("lobby", "ben", tip.formatted("999"))).contains("998.5");
            assertThat(page.refusal("lobby", "ana", tip.formatted("1"))).contains("their own");
            page.name("refill", "ben");
            assertThat(usdc(page)).containsExactly("1004.5", "1000", "1000", "997");
        }
    }

    private static void sell(Agent agent) {
        agent.command("buy", "Buy", ctx -> ctx.send("sold")).price("$0.20");
    }

    /** Returns the balances of ana, ben, cleo and the bot. */
    private static List<String> usdc(Page page) throws IOException {
        return page.poll("").get("wallets").findValuesAsText("USDC");
    }
}
