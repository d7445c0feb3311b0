/** Sign-in by every method, and the sessions that it starts. */
@ContextApi({
    CentralLogin.class,
    Challenge.class,
    Challenges.class,
    ClaimedIdentity.class,
    CodeSending.class,
    CodeSignIn.class,
    FactorAdministration.class,
    LegacyUserStore.class,
    LinkedIdentities.class,
    LiveSessions.class,
    Lockout.class,
    MagicLinks.class,
    MfaAttempt.class,
    OneTimeCodeRequest.class,
    OpenMfaAttempts.class,
    PasskeySignIn.class,
    PasswordConfirmation.class,
    PasswordResetSignIn.class,
    PasswordSignIn.class,
    PortalSignInOptions.class,
    PostSignInRouter.class,
    ProvenFactors.class,
    RecoveredPassword.class,
    SecondFactor.class,
    SelfSignUp.class,
    SessionBindings.class,
    SessionEnding.class,
    SessionList.class,
    SessionPrecondition.class,
    SessionRecord.class,
    SessionTokenIssuer.class,
    SessionView.class,
    Sessions.class,
    SignIn.class,
    SignInAttempt.class,
    SignInContext.class,
    SignInContexts.class,
    SignInOptions.class,
    SignInOutcome.class,
    SingleSignOnRules.class,
    StepUp.class,
    SurfacePolicies.class,
    Tokens.class,
    TrustedDevices.class,
    UnfamiliarSignInAlerts.class,
    UserAgents.class,
    UserRegistration.class
})
@NullMarked
package dev.gatebook.application.authentication;

import dev.gatebook.application.authentication.signin.CentralLogin;
import dev.gatebook.application.authentication.signin.Challenge;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.passwordless.CodeSending;
import dev.gatebook.application.authentication.passwordless.CodeSignIn;
import dev.gatebook.application.authentication.mfa.FactorAdministration;
import dev.gatebook.application.authentication.signin.LegacyUserStore;
import dev.gatebook.application.authentication.federation.LinkedIdentities;
import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.authentication.passwordless.MagicLinks;
import dev.gatebook.application.authentication.mfa.MfaAttempt;
import dev.gatebook.application.authentication.passwordless.OneTimeCodeRequest;
import dev.gatebook.application.authentication.mfa.OpenMfaAttempts;
import dev.gatebook.application.authentication.mfa.PasskeySignIn;
import dev.gatebook.application.authentication.signin.PasswordConfirmation;
import dev.gatebook.application.authentication.signin.PasswordResetSignIn;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.PortalSignInOptions;
import dev.gatebook.application.authentication.signin.PostSignInRouter;
import dev.gatebook.application.authentication.signin.ProvenFactors;
import dev.gatebook.application.authentication.signin.RecoveredPassword;
import dev.gatebook.application.authentication.mfa.SecondFactor;
import dev.gatebook.application.authentication.registration.SelfSignUp;
import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionList;
import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SessionTokenIssuer;
import dev.gatebook.application.authentication.session.SessionView;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.authentication.signin.SingleSignOnRules;
import dev.gatebook.application.authentication.mfa.StepUp;
import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.authentication.trust.TrustedDevices;
import dev.gatebook.application.authentication.signin.UnfamiliarSignInAlerts;
import dev.gatebook.application.authentication.session.UserAgents;
import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
