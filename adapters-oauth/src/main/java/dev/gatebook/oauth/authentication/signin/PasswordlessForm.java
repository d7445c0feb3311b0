package dev.gatebook.oauth.authentication.signin;

import dev.gatebook.application.authentication.passwordless.CodeSending;
import dev.gatebook.application.authentication.passwordless.CodeSignIn;
import dev.gatebook.application.authentication.passwordless.MagicLinks;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.domain.authentication.surface.CodeRefusals;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.oauth.authentication.page.FormPage;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Magic links and one-time codes on the hosted page. */
@Component
class PasswordlessForm {
    static final String LINK_TOKEN = "link_token";
    /** Among what a link keeps of its form: where that posts. */
    static final String PATH = "path";

    private static final String STATE = "code_state";
    private static final SignInExtras.Choice LINK = new SignInExtras.Choice("link", Text.of("magic_link.send"));
    private static final SignInExtras.Choice CODE = new SignInExtras.Choice("code", Text.of("code.send"));
    private static final SignInExtras.Choice RESEND = new SignInExtras.Choice("resend", Text.of("code.send_again"));

    private final MagicLinks links;
    private final CodeSending sending;
    private final CodeSignIn codes;

    PasswordlessForm(MagicLinks links, CodeSending sending, CodeSignIn codes) {
        this.links = links;
        this.sending = sending;
        this.codes = codes;
    }

    static List<SignInExtras.Choice> offeredBy(Settings settings) {
        return Stream.concat(
                        Stream.of(LINK).filter(way -> settings.flag(Setting.SIGN_IN_MAGIC_LINK)),
                        Stream.of(CODE).filter(way -> settings.flag(Setting.SIGN_IN_CODE)))
                .toList();
    }

    /** Empty if the form is none of these. */
    Mono<FormOutcome> submit(SignInPageRequest pageRequest, SignInContext signInContext, Parameters form) {
        Secret token = form.secret(LINK_TOKEN);
        Secret state = form.secret(STATE);
        String choice = form.first(SignInExtras.CHOICE);
        if (token != null) {
            return links.signIn(signInContext, token).map(FormOutcome::of);
        }
        if (state != null) {
            Mono<FormOutcome> step = Mono.defer(() -> RESEND.value().equals(choice)
                    ? sending.resendHosted(signInContext, state).map(sent -> codePage(pageRequest, state, null))
                    : codes.completeHosted(signInContext, state, form.secret("code"))
                            .map(FormOutcome::of));
            return step.onErrorResume(
                    Refusal.class,
                    refusal -> staysOnPage(refusal)
                            ? Mono.just(codePage(pageRequest, state, refusal))
                            : Mono.error(refusal));
        }
        if (CODE.value().equals(choice)) {
            return sending.startHosted(signInContext, form.first("email"))
                    .map(sent -> codePage(pageRequest, sent.state(), null));
        }
        if (!LINK.value().equals(choice)) {
            return Mono.empty();
        }
        Map<String, String> purpose = new HashMap<>(pageRequest.hidden());
        purpose.put(PATH, pageRequest.path());
        return links.sendHosted(signInContext, form.first("email"), purpose)
                .thenReturn(FormOutcome.show(Pages.notice(
                        signInContext.context(), Text.of("common.check_mail"), Text.of("magic_link.sent"))));
    }

    private static boolean staysOnPage(Refusal refusal) {
        return refusal.code().equals(CodeRefusals.WRONG)
                || refusal.code().equals(CodeBudget.TOO_SOON)
                || refusal.kind() == Refusal.Kind.INVALID
                || refusal.kind() == Refusal.Kind.TOO_MANY;
    }

    private static FormOutcome codePage(SignInPageRequest pageRequest, Secret state, @Nullable Refusal problem) {
        return FormOutcome.show(new FormPage(
                        pageRequest.form(Map.of(STATE, state.value())),
                        Text.of("code.title"),
                        Text.of("code.sent"),
                        List.of(FormPage.Field.code()),
                        Text.of("common.sign_in"),
                        Map.of())
                .show(SignInExtras.of(List.of(RESEND, SignInPageRequest.RESTART)), problem));
    }
}
