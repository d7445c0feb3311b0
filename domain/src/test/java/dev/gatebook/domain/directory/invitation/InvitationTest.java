package dev.gatebook.domain.directory.invitation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class InvitationTest {
    private static final Instant SENT = Instant.parse("2026-01-01T00:00:00Z");
    private static final Instant END = SENT.plusSeconds(60);
    private static final UserId ADA = new UserId("usr_ada");
    private static final InvitationId ID = new InvitationId("inv_1");

    private final Invitation invitation =
            new Invitation(ID, new Email("ada@example.com"), List.of(), Actor.SYSTEM, SENT, END);

    @Test
    void itsAddressIsKeptUnderTheInviteesKey() {
        Owner invitee = Owner.identifier(new Fingerprint("contact"));

        assertThat(invitation
                        .send(invitee, new Fingerprint("contact"), new Fingerprint("secret"))
                        .email())
                .isEqualTo(new Personal<>(invitee, invitation.email()));
    }

    @Test
    void itIsAcceptedOnlyBeforeItExpires() {
        assertThat(invitation.accept(ADA, END.minusMillis(1))).contains(new InvitationAccepted(ID, ADA));
        assertThat(invitation.accept(ADA, END)).isEmpty();
    }
}
