package dev.gatebook.persistence.shared.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

class NodeCacheTest {
    private static final TenantId TENANT = new TenantId("tnt_1");
    private static final UserId USER = new UserId("usr_1");

    private final NodeCache cache = new NodeCache();

    @Test
    void entriesCountOnlyWhileTheLastHeartbeatIsUnderASecondOld() {
        cache.heardUpTo(inAnHour());
        assertThat(List.of(read("old"), read("new"))).containsExactly("old", "old");

        cache.heardUpTo(System.nanoTime() - Duration.ofSeconds(1).toNanos());

        assertThat(read("new")).isEqualTo("new");
    }

    @Test
    void aLoadThatAnInvalidationOvertakesIsNotKept() {
        cache.heardUpTo(inAnHour());
        Sinks.One<String> slow = Sinks.one();
        CompletableFuture<String> reader =
                cache.get(TENANT, USER, String.class, slow::asMono).toFuture();

        cache.invalidate(List.of(NodeCache.key(TENANT, USER)));
        assertThat(slow.tryEmitValue("old").isSuccess()).isTrue();

        assertThat(List.of(reader.join(), read("new"))).containsExactly("old", "new");
    }

    @Test
    void anotherRequestsAbsenceIsNotBelieved() {
        cache.heardUpTo(inAnHour());
        Sinks.One<String> early = Sinks.one();
        CompletableFuture<String> before =
                cache.get(TENANT, USER, String.class, early::asMono).toFuture();
        CompletableFuture<String> after = cache.get(TENANT, USER, String.class, () -> Mono.just("created"))
                .toFuture();

        assertThat(early.tryEmitEmpty().isSuccess()).isTrue();

        assertThat(Arrays.asList(before.join(), after.join())).containsExactly(null, "created");
    }

    @Test
    void aLoadThatThrowsLeavesNothingBehind() {
        cache.heardUpTo(inAnHour());

        assertThatThrownBy(() -> cache.get(TENANT, USER, String.class, () -> {
                            throw new IllegalStateException();
                        })
                        .block())
                .isInstanceOf(IllegalStateException.class);

        assertThat(cache.get(TENANT, USER, String.class, () -> Mono.just("loaded"))
                        .toFuture())
                .isCompletedWithValue("loaded");
    }

    @Test
    void everythingFromATenantSparesOtherTenantsAndEverythingFromAnOrganizationDoesNot() {
        cache.heardUpTo(inAnHour());
        read("old");
        cache.getForGood("slug", String.class, () -> Mono.just("old")).block();

        cache.invalidate(NodeCache.everythingFrom(new TenantId("tnt_2")));
        assertThat(read("new")).isEqualTo("old");
        assertThat(cache.getForGood("slug", String.class, () -> Mono.just("new"))
                        .block())
                .isEqualTo("new");

        cache.invalidate(NodeCache.everythingFrom(new OrganizationId("org_1")));
        assertThat(read("new")).isEqualTo("new");
    }

    @Test
    void aLoadThatARebuildOvertakesIsNotKept() {
        cache.heardUpTo(inAnHour());
        Sinks.One<String> slow = Sinks.one();
        CompletableFuture<String> reader =
                cache.get(TENANT, USER, String.class, slow::asMono).toFuture();

        cache.invalidate(NodeCache.everythingFrom(TENANT));
        assertThat(slow.tryEmitValue("old").isSuccess()).isTrue();

        assertThat(List.of(reader.join(), read("new"))).containsExactly("old", "new");
    }

    private String read(String stored) {
        return cache.get(TENANT, USER, String.class, () -> Mono.just(stored)).block();
    }

    private static long inAnHour() {
        return System.nanoTime() + Duration.ofHours(1).toNanos();
    }
}
