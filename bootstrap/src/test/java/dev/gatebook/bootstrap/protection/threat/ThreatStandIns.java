package dev.gatebook.bootstrap.protection.threat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Map;

/** A server behind a proxy on loopback, so that a test can come from any address, with a range service for breached passwords. */
final class ThreatStandIns {

    static final Receiver RANGES = TestPostgres.closeAtExit(new Receiver());

    static final TestServer SERVER = TestServer.start(Map.of(
            "GATEBOOK_OUTBOUND_ALLOW",
            "127.0.0.1/32",
            "GATEBOOK_TRUSTED_PROXIES",
            "127.0.0.1",
            "GATEBOOK_BREACH_URL",
            RANGES.url("/range")));

    private ThreatStandIns() {}

    static Embedded from(TestTenant tenant, String address) {
        return Embedded.of(tenant).with("X-Forwarded-For", address);
    }
}
