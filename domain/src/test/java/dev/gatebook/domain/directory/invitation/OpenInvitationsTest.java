package dev.gatebook.domain.directory.invitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OpenInvitationsTest {
    private static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");
    private static final Fingerprint SECRET = new Fingerprint("new");

    @Test
    void aNewInvitationVoidsTheOneToTheSameAddressAlone() {
        OpenInvitations open = given(sent("1", "ada", 60), sent("2", "grace", 60));

        assertThat(open.offer(sent("3", "ada", 60).invitation(), SECRET).voids())
                .containsExactly(new InvitationId("1"));
        assertThat(open.countWith(new Email("ada@example.com"))).isEqualTo(2);
        assertThat(open.countWith(new Email("joan@example.com"))).isEqualTo(3);
    }

    @Test
    void aLinkOpensOnlyItsOwnInvitation() {
        OpenInvitations open = given(sent("1", "ada", 60), sent("2", "grace", 60));

        assertThat(open.withSecret(new Fingerprint("secret 2")).map(OpenInvitation::id))
                .contains(new InvitationId("2"));
        assertThat(open.withSecret(SECRET)).isEmpty();
    }

    @Test
    void anExpiredOneIsGone() {
        OpenInvitations open = given(sent("1", "ada", 0));

        assertThat(open.all()).isEmpty();
        assertThat(open.withSecret(new Fingerprint("secret 1"))).isEmpty();
        assertThatThrownBy(() -> open.require(new InvitationId("1"))).isEqualTo(Invitation.NOT_FOUND);
    }

    @Test
    void atTheLimitOneCanBeReplacedButNoneAdded() {
        OpenInvitations full = given(IntStream.range(0, 200)
                .mapToObj(number -> sent("id" + number, "user" + number, 60))
                .toArray(OpenInvitations.Entry[]::new));

        assertThat(full.offer(sent("again", "user7", 60).invitation(), SECRET).voids())
                .hasSize(1);
        assertThatThrownBy(() -> full.offer(sent("more", "ada", 60).invitation(), SECRET))
                .hasMessageContaining("At most 200");
    }

    private static OpenInvitations given(OpenInvitations.Entry... sent) {
        return new OpenInvitations(List.of(sent), NOW);
    }

    private static OpenInvitations.Entry sent(String id, String name, int secondsLeft) {
        return new OpenInvitations.Entry(
                new OpenInvitation(
                        new InvitationId(id),
                        new Email(name + "@example.com"),
                        "staff",
                        Actor.SYSTEM,
                        NOW.plusSeconds(secondsLeft)),
                new Fingerprint("secret " + id));
    }
}
