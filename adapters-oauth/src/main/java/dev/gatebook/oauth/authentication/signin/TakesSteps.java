package dev.gatebook.oauth.authentication.signin;

import dev.gatebook.oauth.shared.protocol.Takes;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The fields of the pages that may follow a sign-in form. Like {@link Takes}, this only describes. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Takes(name = "choice", about = "The button that was pressed, if not the main one.")
@Takes(name = "challenge_id", about = "A hidden field of a second step.")
@Takes(name = "factor_id", about = "A hidden field of a second step.")
@Takes(name = "kind", about = "A hidden field of an enrolment.")
@Takes(name = "phone_number", about = "For the enrolment of an SMS factor.")
@Takes(name = "code", about = "A one-time code or a backup code.")
@Takes(name = "code_state", about = "A hidden field of a sign-in by one-time code.")
@Takes(name = "link_token", about = "A hidden field of a magic link's page.")
@Takes(name = "federation_token", about = "A hidden field of the page after an outside provider.")
@Takes(name = "linking_token", about = "A hidden field while an account is proved, to link an identity to it.")
@Takes(name = "credential", about = "A passkey's answer, as JSON.")
@Takes(name = "captcha_token", about = "A solved captcha. The field that its provider's script adds serves too.")
public @interface TakesSteps {}
