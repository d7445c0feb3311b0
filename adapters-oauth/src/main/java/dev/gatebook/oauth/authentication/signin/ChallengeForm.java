package dev.gatebook.oauth.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.mfa.MfaAttempt;
import dev.gatebook.application.authentication.mfa.OpenMfaAttempts;
import dev.gatebook.application.authentication.mfa.SecondFactor;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.PasskeyCeremony;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** The pages of a second step. A refusal stays on its page while the attempt lives, and is otherwise the caller's to show. */
@Component
class ChallengeForm {
    private static final String FACTOR = "factor_id";

    private final OpenMfaAttempts attempts;
    private final SecondFactor secondFactor;
    private final EnrolmentForm enrolment;

    ChallengeForm(OpenMfaAttempts attempts, SecondFactor secondFactor, EnrolmentForm enrolment) {
        this.attempts = attempts;
        this.secondFactor = secondFactor;
        this.enrolment = enrolment;
    }

    /** Starts with a factor that needs no message, if there is one. */
    Mono<FormOutcome> open(SignInPageRequest pageRequest, SignInContext signInContext, Secret id) {
        return attempts.within(signInContext, id)
                .flatMap(attempt -> attempt.challenge().enrols()
                        ? Mono.just(FormOutcome.show(enrolment.choices(pageRequest, attempt, null)))
                        : Mono.justOrEmpty(attempt.factors().stream()
                                        .min(Comparator.comparing(factor -> rank(factor.kind()))))
                                .flatMap(first -> begin(pageRequest, attempt, first.id())));
    }

    Mono<FormOutcome> submit(SignInPageRequest pageRequest, SignInContext signInContext, Parameters form) {
        Secret id = new Secret(form.required(Challenges.ID));
        return attempts.within(signInContext, id).flatMap(attempt -> {
            if (attempt.challenge().passedBy() != null) {
                return secondFactor.finishEnrolled(attempt).map(FormOutcome::of);
            }
            if (attempt.challenge().enrols()) {
                return enrolment.submit(pageRequest, attempt, form).map(FormOutcome::show);
            }
            String choice = form.first(SignInExtras.CHOICE);
            if (choice != null) {
                return begin(pageRequest, attempt, new FactorId(choice));
            }
            SecondFactor.Chosen chosen = new SecondFactor.Chosen(new FactorId(form.required(FACTOR)), null);
            return Mono.<SignInOutcome>defer(() -> secondFactor.verify(
                            attempt, chosen, new FactorResponse(form.secret("code"), form.secret("credential"))))
                    .map(FormOutcome::of)
                    .onErrorResume(
                            Refusal.class,
                            refusal -> attempts.within(signInContext, id)
                                    .map(still -> page(pageRequest, still, secondFactor.prompt(still, chosen), refusal))
                                    .onErrorMap(Refusal.class, ended -> refusal));
        });
    }

    private Mono<FormOutcome> begin(SignInPageRequest pageRequest, MfaAttempt attempt, FactorId factor) {
        SecondFactor.Chosen chosen = new SecondFactor.Chosen(factor, null);
        return Mono.defer(() -> secondFactor.begin(attempt, chosen))
                .map(prompt -> page(pageRequest, attempt, prompt, null))
                .onErrorResume(
                        Refusal.class,
                        refusal ->
                                Mono.just(page(pageRequest, attempt, secondFactor.prompt(attempt, chosen), refusal)));
    }

    private static FormOutcome page(
            SignInPageRequest pageRequest, MfaAttempt attempt, SecondFactor.Prompt prompt, @Nullable Refusal problem) {
        Factor factor = prompt.factor();
        Map<String, Object> options = prompt.options();
        List<SignInExtras.Choice> choices = Stream.concat(
                        attempt.factors().stream()
                                .filter(other -> other.sentTo() != null || other.kind() != factor.kind())
                                .map(other -> new SignInExtras.Choice(
                                        other.id().value(),
                                        other.id().equals(factor.id()) ? Text.of("code.send_again") : offer(other))),
                        Stream.of(SignInPageRequest.RESTART))
                .collect(Collectors.toMap(
                        SignInExtras.Choice::label, choice -> choice, (first, same) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        return FormOutcome.show(new FormPage(
                        pageRequest.form(Map.of(
                                Challenges.ID,
                                attempt.id().value(),
                                FACTOR,
                                factor.id().value())),
                        Text.of("challenge.title"),
                        lead(factor),
                        options != null
                                ? List.of()
                                : List.of(
                                        factor.kind() == FactorKind.BACKUP_CODES
                                                ? FormPage.Field.backupCode()
                                                : FormPage.Field.code()),
                        options != null ? Text.of("passkey.use_yours") : Text.of("common.verify"),
                        Map.of())
                .show(
                        new SignInExtras(
                                choices, null, List.of(), options == null ? null : PasskeyCeremony.of("get", options)),
                        problem));
    }

    private static Text lead(Factor factor) {
        return switch (factor.kind()) {
            case TOTP -> Text.of("challenge.totp");
            case SMS, EMAIL_OTP ->
                Text.of("challenge.sent_code")
                        .with("contact", requireNonNull(factor.sentTo()).masked());
            case WEBAUTHN -> Text.of("challenge.passkey");
            case BACKUP_CODES -> Text.of("challenge.backup_code");
        };
    }

    private static Text offer(Factor factor) {
        return switch (factor.kind()) {
            case TOTP -> Text.of("challenge.use_totp");
            case SMS, EMAIL_OTP ->
                Text.of("challenge.send_code")
                        .with("contact", requireNonNull(factor.sentTo()).masked());
            case WEBAUTHN -> Text.of("passkey.use");
            case BACKUP_CODES -> Text.of("challenge.use_backup_code");
        };
    }

    /** An app's code comes first, since it needs no script. */
    private static int rank(FactorKind kind) {
        return kind == FactorKind.BACKUP_CODES ? Integer.MAX_VALUE : FactorKind.ENROLLABLE.indexOf(kind);
    }
}
