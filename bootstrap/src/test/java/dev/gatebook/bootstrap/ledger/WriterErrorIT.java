package dev.gatebook.bootstrap.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.persistence.writer.Append;
import dev.gatebook.persistence.writer.LedgerWriter;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WriterErrorIT {
    @Test
    void anErrorFailsItsRequestAndTheChainStillTakesWrites() {
        TestTenant tenant = TestServer.shared().newTenant();
        TenantId chain = new TenantId(tenant.id());
        Append append = new Append(chain);
        append.change(chain, sql -> {
            throw new StackOverflowError();
        });

        CompletableFuture<?> failed = tenant.server().part(LedgerWriter.class).submit(append);

        await().until(failed::isDone);
        assertThatThrownBy(failed::join).hasCauseInstanceOf(StackOverflowError.class);
        assertThat(tenant.user("ada@example.com")).isNotNull();
    }
}
