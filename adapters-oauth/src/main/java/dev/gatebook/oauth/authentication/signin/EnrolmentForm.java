package dev.gatebook.oauth.authentication.signin;

import dev.gatebook.application.authentication.mfa.FirstEnrolment;
import dev.gatebook.application.authentication.mfa.MfaAttempt;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** A first factor's enrolment: the choice, the proof, and then the backup codes. */
@Component
class EnrolmentForm {

    private static final SignInExtras.Choice OTHER = new SignInExtras.Choice("other", Text.of("enrol.other_way"));

    private final FirstEnrolment enrolment;

    EnrolmentForm(FirstEnrolment enrolment) {
        this.enrolment = enrolment;
    }

    ResponseEntity<String> choices(SignInPageRequest pageRequest, MfaAttempt attempt, @Nullable Refusal problem) {
        return pages(pageRequest, attempt)
                .page(Map.of(), Text.of("enrol.title"), Text.of("enrol.lead"), List.of(), null)
                .show(
                        SignInExtras.of(FirstEnrolment.kindsFor(attempt).stream()
                                .map(kind -> new SignInExtras.Choice(kind.value(), kind.label()))
                                .toList()),
                        problem);
    }

    Mono<ResponseEntity<String>> submit(SignInPageRequest pageRequest, MfaAttempt attempt, Parameters form) {
        // Only an attempt that may enrol gets to see the user's number.
        FirstEnrolment.kindsFor(attempt);
        EnrolmentPages pages = pages(pageRequest, attempt);
        String choice = form.first(SignInExtras.CHOICE);
        String phone = form.first(EnrolmentPages.PHONE);
        if (OTHER.value().equals(choice)) {
            return Mono.just(choices(pageRequest, attempt, null));
        }
        FactorKind kind =
                FactorKind.parse(EnrolmentPages.KIND, choice == null ? form.first(EnrolmentPages.KIND) : choice);
        if (choice != null && kind == FactorKind.SMS) {
            return Mono.just(
                    pages.phone(Value.textOf(attempt.account().profile().phone()), null));
        }
        if (choice != null || form.first(EnrolmentPages.FACTOR) == null) {
            return Mono.defer(() -> enrolment.begin(attempt, new Enrolments.FactorRequest(kind, null, phone)))
                    .map(begun -> pages.proof(begun, null))
                    .onErrorResume(
                            Refusal.class,
                            refusal -> Mono.just(
                                    kind == FactorKind.SMS
                                            ? pages.phone(phone, refusal)
                                            : choices(pageRequest, attempt, refusal)));
        }
        FactorId id = new FactorId(form.required(EnrolmentPages.FACTOR));
        return enrolment
                .confirm(attempt, kind, id, new FactorResponse(form.secret("code"), form.secret("credential")))
                .map(backup ->
                        pages.codes(backup, attempt.signInContext().policy().enrolsInAttempt()))
                .onErrorResume(
                        Refusal.class,
                        refusal -> (refusal.equals(Enrolments.NOT_PENDING)
                                        ? Mono.<Enrolments.Begun>empty()
                                        : enrolment.resume(attempt, kind, id))
                                .map(begun -> pages.proof(begun, refusal))
                                .switchIfEmpty(Mono.fromSupplier(() -> choices(pageRequest, attempt, refusal))));
    }

    private static EnrolmentPages pages(SignInPageRequest pageRequest, MfaAttempt attempt) {
        return new EnrolmentPages(
                hidden -> {
                    Map<String, String> all = new HashMap<>(hidden);
                    if (attempt.signInContext().policy().enrolsInAttempt()) {
                        all.put(Challenges.ID, attempt.id().value());
                    }
                    return pageRequest.form(all);
                },
                OTHER);
    }
}
