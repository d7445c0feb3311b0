package dev.gatebook.oauth.authentication.signin;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.federation.FederatedSignIn;
import dev.gatebook.application.authentication.federation.FederationStateStore;
import dev.gatebook.application.authentication.federation.OfferedProviders;
import dev.gatebook.application.authentication.federation.StoredConnection;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.PageForm;
import dev.gatebook.oauth.authentication.page.PageStyle;
import dev.gatebook.oauth.authentication.page.Pages;
import dev.gatebook.oauth.authentication.page.SignInExtras;
import dev.gatebook.oauth.authentication.surface.OAuthSurface;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Outside providers on the hosted page. */
@Component
public class FederationForm {
    public static final String PENDING_TOKEN = "federation_token";
    /** The token of a pending sign-in, carried along while its person proves an account. */
    static final String LINKING = "linking_token";

    private static final SignInExtras.Choice BY_DOMAIN =
            new SignInExtras.Choice("sso", Text.of("federation.single_sign_on"));

    private final FederationStateStore states;
    private final FederatedSignIn signIn;

    public FederationForm(FederationStateStore states, FederatedSignIn signIn) {
        this.states = states;
        this.signIn = signIn;
    }

    static List<SignInExtras.Choice> offeredBy(OfferedProviders providers) {
        return Stream.concat(
                        providers.buttons().stream()
                                .map(button -> new SignInExtras.Choice(
                                        button.id().value(),
                                        Text.of("federation.continue_with").with("provider", button.name()))),
                        Stream.of(BY_DOMAIN).filter(way -> providers.routes()))
                .toList();
    }

    /** Empty if the form is none of these. An address without a password goes to its domain's provider, if there is one. */
    Mono<FormOutcome> submit(
            SignInPageRequest pageRequest, SignInContext signInContext, Parameters form, boolean fresh) {
        RequestContext context = pageRequest.context();
        Secret token = form.secret(PENDING_TOKEN);
        String choice = form.first(SignInExtras.CHOICE);
        if (token != null) {
            return signIn.enter(signInContext, token, seedOf(pageRequest)).map(FormOutcome::of);
        }
        if (choice != null && Ulid.isId(ConnectionId.PREFIX, choice)) {
            return states.chosen(context, new ConnectionId(choice))
                    .flatMap(connection -> redirect(pageRequest, connection, fresh, null));
        }
        boolean asked = BY_DOMAIN.value().equals(choice);
        String typed = requireNonNullElse(form.first("email"), "");
        if (!asked
                && (choice != null
                        || form.first("password") != null
                        || !typed.contains("@")
                        || !OfferedProviders.of(context.tenant()).routes())) {
            return Mono.empty();
        }
        Email email = Email.parse("email", typed);
        return states.routed(context, email)
                .flatMap(connection -> redirect(pageRequest, connection, fresh, email))
                .switchIfEmpty(
                        asked
                                ? Mono.error(Refusal.invalid("email", "is not at a domain that has single sign-on"))
                                : Mono.empty());
    }

    Mono<Void> linkProven(SignInPageRequest pageRequest, Client client, @Nullable Secret token, SessionRecord session) {
        return token == null
                ? Mono.empty()
                : signIn.linkProven(
                        new SignInContext(
                                pageRequest.context(), OAuthSurface.POLICY, client, SignInOptions.USUAL, session),
                        token,
                        seedOf(pageRequest),
                        session);
    }

    private Mono<FormOutcome> redirect(
            SignInPageRequest pageRequest, StoredConnection connection, boolean fresh, @Nullable Email hint) {
        TenantContext tenant = pageRequest.context().tenant();
        return states.redirect(
                        pageRequest.context(),
                        connection,
                        pageRequest.browser().seed(pageRequest.exchange(), tenant),
                        new FederationStateStore.SignInFormState(pageRequest.path(), pageRequest.hidden()),
                        fresh,
                        hint)
                .map(way -> FormOutcome.show(
                        way.fields().isEmpty()
                                ? Pages.redirect(pageRequest.exchange(), URI.create(way.url()))
                                : Pages.postOn(
                                        new PageForm(PageStyle.of(pageRequest.context()), way.url(), way.fields()))));
    }

    private static @Nullable Secret seedOf(SignInPageRequest pageRequest) {
        return pageRequest
                .browser()
                .knownSeed(pageRequest.exchange(), pageRequest.context().tenant());
    }
}
