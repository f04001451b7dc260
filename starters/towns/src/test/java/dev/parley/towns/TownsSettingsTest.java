package dev.parley.towns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.parley.core.settings.Settings;
import dev.parley.core.settings.SettingsException;
import dev.parley.core.transport.Transport;
import dev.parley.towns.internal.Vectors;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class TownsSettingsTest {
    private static final String SECRET =
            Vectors.load("credentials").get("jwtSecret").asText();

    @Test
    void isFoundOnTheClassPathAndStaysOutWithoutCredentials() {
        Transport.Provider provider = ServiceLoader.load(Transport.Provider.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(found -> found.network().equals(Towns.NETWORK))
                .findFirst()
                .orElseThrow();
        assertThat(provider.create(Settings.of(Map.of()))).isEmpty();
    }

    @Test
    void aPublishedEnvironmentNeedsOnlyTheTwoSecrets() {
        Transport transport =
                create(Map.of("APP_PRIVATE_DATA", Vectors.privateData("bot, old format"), "JWT_SECRET", SECRET));
        assertThat(transport.self())
                .isEqualTo(Towns.user(Vectors.credentials("bot").botId()));
    }

    @Test
    void anyOtherEnvironmentNeedsItsUrls() {
        assertThat(problems(Map.of("APP_PRIVATE_DATA", Vectors.privateData("bot"), "JWT_SECRET", SECRET)))
                .map(problem -> problem.replaceAll("\\..*", ""))
                .containsExactly("TOWNS_NODE_URL is not set", "TOWNS_APP_REGISTRY_URL is not set");
    }

    @Test
    void reportsEveryMistakeAtOnceAndNoValue() {
        String cut = Vectors.privateData("bot").substring(0, 200);
        List<String> problems =
                problems(Map.of("APP_PRIVATE_DATA", cut, "TOWNS_NODE_URL", "node.example", "TOWNS_CATCH_UP_AGE", "4d"));
        assertThat(problems)
                .map(problem -> problem.replaceAll(" .*", ""))
                .containsExactly("APP_PRIVATE_DATA", "JWT_SECRET", "TOWNS_NODE_URL", "TOWNS_CATCH_UP_AGE");
        assertThat(problems.toString()).contains("cut short", "at most 3d").doesNotContain(cut.substring(20, 40));
    }

    @Test
    void checksOptionsAndIdsAtTheCall() {
        assertThatIllegalArgumentException().isThrownBy(() -> Towns.builder().clockSkew(Duration.ofMinutes(6)));
        assertThatIllegalArgumentException().isThrownBy(() -> Towns.builder().webhookPath("webhook"));
        assertThatIllegalArgumentException().isThrownBy(() -> Towns.conversation("10" + "0".repeat(62)));
        assertThat(Towns.conversation("20" + "AB".repeat(31)).value()).isEqualTo("20" + "ab".repeat(31));
    }

    private static Transport create(Map<String, String> settings) {
        return Towns.builder().build().create(Settings.of(settings)).orElseThrow();
    }

    private static List<String> problems(Map<String, String> settings) {
        return ((SettingsException) catchThrowable(() -> create(settings))).problems();
    }
}
