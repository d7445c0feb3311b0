package dev.gatebook.application.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.gatebook.domain.shared.value.Refusal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Assertions about refused requests. */
public final class RefusalAssertions {
    private RefusalAssertions() {}

    public static Refusal assertRefused(String code, ThrowingCallable request) {
        Throwable thrown = catchThrowable(request);
        assertThat(thrown).isInstanceOf(Refusal.class);
        assertThat(((Refusal) thrown).code()).isEqualTo(code);
        return (Refusal) thrown;
    }
}
