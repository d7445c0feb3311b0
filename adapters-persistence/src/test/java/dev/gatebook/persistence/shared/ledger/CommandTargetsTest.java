package dev.gatebook.persistence.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.domain.directory.factor.ResetFactors;
import dev.gatebook.domain.shared.id.UserId;
import org.axonframework.commandhandling.GenericCommandMessage;
import org.junit.jupiter.api.Test;

class CommandTargetsTest {
    @Test
    void aCommandMayNameItsTargetThroughAnInterfaceThatIsNotPublic() {
        ResetFactors command = new ResetFactors(new UserId("usr_ada"));

        assertThat(new CommandTargets()
                        .resolveTarget(new GenericCommandMessage<>(command))
                        .getIdentifier())
                .contains("ada");
    }
}
