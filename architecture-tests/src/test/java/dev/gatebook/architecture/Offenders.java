package dev.gatebook.architecture;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.authentication.session.StartSession;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.persistence.shared.transientstate.TransientRecordStore;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.LongSupplier;
import javax.sql.DataSource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import reactor.core.publisher.Mono;

/** Small classes that each break one rule. They are read, never run. */
final class Offenders {
    private Offenders() {}

    record Token(Secret token) {}

    record SealedToken(Personal<Token> token) {}

    record AnyValue(Value value) {}

    record Contact(Email email) {}

    record DeepContact(Map<String, List<? extends Contact>> contacts) {}

    record SealedAndClear(Personal<Contact> encrypted, Contact clear) {}

    sealed interface Origin {}

    record FromClient(Request.Sender client) implements Origin {}

    record Variant(Origin origin) {}

    record Unnamed() {}

    @Stored("never.catalogued")
    record Uncatalogued() {}

    @Stored("never.catalogued")
    record Namesake() {}

    static class ReadsTheTime {
        Instant now() {
            return Instant.now();
        }
    }

    static class RefersToTheTime {
        LongSupplier time() {
            return System::nanoTime;
        }
    }

    record HoldsAClock(Clock clock) {}

    record HoldsRandomness(SecureRandom random) {}

    static class MakesAnId {
        UUID id() {
            return UUID.randomUUID();
        }
    }

    static class BlocksInALambda {
        Mono<String> flatten(Mono<Mono<String>> nested) {
            return nested.map(inner -> inner.block(Duration.ZERO));
        }
    }

    static class JoinsByReference {
        Function<CompletableFuture<String>, String> result() {
            return CompletableFuture::join;
        }
    }

    static class Waits {
        String result(Future<String> future) throws Exception {
            return future.get();
        }
    }

    static class Sleeps {
        void pause() throws InterruptedException {
            Thread.sleep(1);
        }
    }

    static class Connects {
        Connection open(DataSource source) throws SQLException {
            return source.getConnection();
        }
    }

    static class CallsATool {
        void sweep(TransientRecordStore transientRecords) {
            transientRecords.sweep();
        }
    }

    static class StartsASession {
        StartSession start() {
            return new StartSession(null, null, null, null, null, null, null, null);
        }
    }

    static class UndeclaredRoute {
        @GetMapping("/none")
        void route() {}
    }

    static class AmbiguousRoute {
        @PublicRoute
        @OperatorOnly
        @PostMapping("/both")
        void route() {}
    }

    static class RouteWithoutAScope {
        @RequiresScope({})
        @RequestMapping("/empty")
        void route() {}
    }
}
