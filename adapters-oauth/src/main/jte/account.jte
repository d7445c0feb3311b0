@import dev.gatebook.application.shared.language.Language
@import dev.gatebook.domain.directory.factor.FactorKind
@import dev.gatebook.domain.shared.value.Value
@import dev.gatebook.domain.shared.access.Scope
@import dev.gatebook.oauth.accounts.account.AccountPage
@import java.util.Locale
@param AccountPage page
!{var style = page.form().style(); var profile = page.account().profile();}
@template.layout(title = "Your account", style = style, wide = true, content = @`
  <div class="row">
    <p class="lead"><strong>${page.account().name().value()}</strong>@if(page.isStaff()) · <a href="/console">${style.say("Console")}</a>@endif</p>
    @template.accountForm(page = page, task = "sign_out", button = "Sign out")
  </div>
  @if(page.note() != null)
    <p class="done" role="status">${style.say(page.note())}</p>
  @endif
  @template.accountSection(page = page, task = "profile", title = "Profile", content = @`
    @template.accountForm(page = page, task = "profile", button = "Save profile", style = "main", fields = @`
      @for(String field : AccountPage.PROFILE)
        <input type="hidden" name="was_${field}" value="${page.shown(field)}">
      @endfor
      @template.accountField(page = page, name = "name", label = "Name", autocomplete = "name", value = profile.name())
      @template.accountField(page = page, name = "given_name", label = "Given name", autocomplete = "given-name", value = profile.givenName())
      @template.accountField(page = page, name = "family_name", label = "Family name", autocomplete = "family-name", value = profile.familyName())
      !{String locale = page.value("locale", profile.locale());}
      <label for="locale">${style.say("Language")}</label>
      <select id="locale" name="locale">
        <option value="">${style.say("That of the browser")}</option>
        @if(!locale.isEmpty() && Language.ALL.stream().noneMatch(known -> known.tag().equals(locale)))
          <option value="${locale}" selected>${locale}</option>
        @endif
        @for(Language language : Language.ALL)
          !{Locale own = Locale.forLanguageTag(language.tag());}
          <option value="${language.tag()}" selected="${language.tag().equals(locale)}">${own.getDisplayLanguage(own)}</option>
        @endfor
      </select>
    `)
  `)
  @template.accountSection(page = page, task = "email", title = "Email", content = @`
    @if(profile.email() != null)
      <div class="row">
        <p>${profile.email().value()} <small>${style.say(page.account().emailVerified() ? "Verified" : "Not verified")}</small></p>
        @if(!page.account().emailVerified())
          @template.accountForm(page = page, task = "verify", button = "Send link")
        @endif
      </div>
    @endif
    @if(page.problemOf("verify") != null)
      <p class="alert" role="alert">${page.problemOf("verify")}</p>
    @endif
    @template.accountForm(page = page, task = "email", button = "Change address", fields = @`
      @template.accountField(page = page, name = "new_email", label = "New address", type = "email", autocomplete = "email", required = true)
    `)
  `)
  @template.accountSection(page = page, task = "password", title = "Password", content = @`
    @if(page.account().password() == null)
      <p><a href="forgot-password">${style.say("You have no password. Get a link to choose one.")}</a></p>
    @else
      @template.accountForm(page = page, task = "password", button = "Change password", fields = @`
        <input type="text" autocomplete="username" value="${page.account().name().value()}" hidden>
        @template.accountField(page = page, name = "current", label = "Current password", type = "password", autocomplete = "current-password", required = true)
        @template.accountField(page = page, name = "next", label = "New password", type = "password", autocomplete = "new-password", required = true)
      `)
    @endif
  `)
  @template.accountSection(page = page, task = "factors", title = "Second factors and passkeys", content = @`
    @for(var factor : page.factors())
      <div class="row">
        <p>${style.say(factor.name())} <small>${factor.remaining() != null ? style.say(factor.remaining() + " left") : factor.sentTo() != null ? factor.sentTo() : page.day(factor.createdAt())}</small></p>
        @if(factor.remaining() == null)
          @template.accountForm(page = page, task = "factors", id = factor.id().value(), button = "Remove", about = style.say(factor.name()))
        @endif
      </div>
    @else
      <p class="hint">${style.say("Add one, so that a stolen password is not enough to open your account.")}</p>
    @endfor
    <form method="post" action="${page.form().action()}/factors" class="choices">
      @template.hidden(fields = page.form().hidden())
      @for(FactorKind kind : FactorKind.ENROLLABLE)
        @if(kind != FactorKind.EMAIL_OTP || profile.email() != null)
          <button type="submit" class="quiet" name="kind" value="${kind.value()}">${style.say("Add: " + kind.usualName())}</button>
        @endif
      @endfor
      @if(page.account().hasFactor())
        <button type="submit" class="quiet" name="kind" value="backup_codes">${style.say("New backup codes")}</button>
      @endif
    </form>
  `)
  @template.accountSection(page = page, task = "sessions", title = "Sessions", content = @`
    @for(var session : page.sessions())
      !{String device = session.userAgent() == null ? style.say("Unknown device") : session.userAgent();}
      <div class="row">
        <p>${device} <small>${session.ip()} · ${session.current() ? style.say("This session") : page.day(session.lastActiveAt())}</small></p>
        @if(!session.current())
          @template.accountForm(page = page, task = "sessions", id = session.id().value(), button = "End", about = device)
        @endif
      </div>
    @endfor
  `)
  @template.accountSection(page = page, task = "identities", title = "Linked sign-ins", content = @`
    @for(var identity : page.identities())
      <div class="row">
        <p>${identity.connectionName()} <small>${page.day(identity.linkedAt())}</small></p>
        @template.accountForm(page = page, task = "identities", id = identity.connectionId().value(), button = "Remove", about = identity.connectionName())
      </div>
    @else
      <p class="hint">${style.say("None. Sign in through another provider to link it.")}</p>
    @endfor
  `)
  @template.accountSection(page = page, task = "applications", title = "Applications with access", content = @`
    @for(var application : page.applications())
      <div class="row">
        <p>${application.name()} <small>${Scope.join(application.scopes())}</small></p>
        @template.accountForm(page = page, task = "applications", id = application.id().value(), button = "Remove", about = application.name())
      </div>
    @else
      <p class="hint">${style.say("None. Those that you allow will be listed here.")}</p>
    @endfor
  `)
  @template.accountSection(page = page, task = "delete", title = "Your data", content = @`
    <p><a href="${page.form().action()}/export">${style.say("Download everything that is kept about you")}</a></p>
    <p class="hint">${style.say("Deleting your account erases your data. It cannot be undone.")}</p>
    @template.accountForm(page = page, task = "delete", button = "Delete my account", style = "danger", fields = @`
      @template.accountField(page = page, name = "confirmation", label = "To confirm, type " + page.account().name().value(), autocomplete = "off", required = true)
    `)
  `)
`)
