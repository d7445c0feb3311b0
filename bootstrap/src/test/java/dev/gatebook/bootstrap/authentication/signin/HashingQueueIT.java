package dev.gatebook.bootstrap.authentication.signin;

import static dev.gatebook.bootstrap.support.TestTenant.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.beans.DirectFieldAccessor;

class HashingQueueIT {
    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();

    @Test
    void aHalfFullQueueTurnsEveryKindOfRequestAwayAndCountsNoSignIn() {
        tenant.user("ada@example.com");
        Embedded screens = Embedded.of(tenant);
        Http ada = screens.as(screens.signIn("ada@example.com", PASSWORD).expect(200));
        tenant.settings("{'rate_limits':{'per_ip_per_minute':10}}");
        List<Supplier<Reply>> requests = List.of(
                () -> screens.signIn("ada@example.com", PASSWORD),
                () -> screens.signUp("grace@example.com", PASSWORD),
                () -> tenant.admin()
                        .post("/api/v1/users", "{'email':'alan@example.com','password':'%s'}".formatted(PASSWORD)),
                () -> ada.post("/api/v1/me/password", "{'current':'%1$s','next':'%1$s!'}".formatted(PASSWORD)));

        whileHalfFull(() -> {
            assertThat(requests).allSatisfy(request -> request.get().expect(503));
            for (int count = 0; count < 25; count++) {
                requests.get(0).get().expect(503);
            }
        });

        assertThat(requests)
                .allSatisfy(request -> assertThat(request.get().status()).isBetween(200, 204));
    }

    private void whileHalfFull(Runnable work) {
        ThreadPoolExecutor threads = (ThreadPoolExecutor)
                new DirectFieldAccessor(server.part(PasswordHasher.class)).getPropertyValue("threads");
        CompletableFuture<Void> released = new CompletableFuture<>();
        try {
            int size = threads.getMaximumPoolSize();
            int half = threads.getQueue().remainingCapacity() / 2;
            for (int count = 0; count < size + half; count++) {
                threads.execute(released::join);
            }
            await().until(() -> threads.getActiveCount() == size);
            work.run();
        } finally {
            released.complete(null);
            await().until(() -> threads.getQueue().isEmpty());
        }
    }
}
