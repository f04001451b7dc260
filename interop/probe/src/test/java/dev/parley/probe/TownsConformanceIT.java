package dev.parley.probe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the probe against the Towns peer, whose users encrypt and sign with the official client code. */
class TownsConformanceIT {
    private static final String OWN_SCENARIOS = "../probe/scenarios/towns/index.mjs";

    private final Peer peer = new Peer("towns");

    @Test
    void keepsTheContract() throws Exception {
        assertThat(peer.conform(Map.of(), "--only", "core")).isGreaterThanOrEqualTo(52);
    }

    @Test
    void keepsTheContractOverHttp2() throws Exception {
        assertThat(peer.conform(Map.of(), "--only", "core", "--webhook-h2c")).isGreaterThanOrEqualTo(52);
    }

    @Test
    void survivesOutagesCrashesAndForgeries() throws Exception {
        assertThat(peer.conform(Map.of(), "--only", "resilience,hardening")).isGreaterThanOrEqualTo(19);
    }

    @Test
    void doesWhatTheContractLeavesOut() throws Exception {
        assertThat(peer.conform(Map.of(), "--scenarios", OWN_SCENARIOS, "--only", "features,keys,recovery"))
                .isPositive();
    }

    @Test
    @Tag("long")
    void keepsItsLimitsInASmallHeap() throws Exception {
        assertThat(peer.conform(Map.of(), "--scenarios", OWN_SCENARIOS, "--only", "limits"))
                .isPositive();
    }
}
