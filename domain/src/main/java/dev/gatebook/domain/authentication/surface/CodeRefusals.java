package dev.gatebook.domain.authentication.surface;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import java.time.Instant;
import java.util.function.BiFunction;

/**
 * A surface's words for a sign-in by one-time code that fails.
 *
 * @param lockedOut makes the refusal from the usual one and the time when the lockout ends
 */
public record CodeRefusals(Refusal wrongCode, BiFunction<Refusal, Instant, Refusal> lockedOut) {
    public static final String WRONG = "incorrect_otp";
    public static final CodeRefusals USUAL = new CodeRefusals(
            Refusal.malformed(WRONG, "That code is not right.").shownAs(Text.of("refusal.wrong_code")),
            (usual, until) -> usual);
}
