@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.application.shared.language.Language
@import dev.gatebook.domain.directory.factor.FactorKind
@import dev.gatebook.domain.shared.value.Value
@import dev.gatebook.domain.shared.access.Scope
@import dev.gatebook.oauth.accounts.account.AccountPage
@import java.util.Locale
@param AccountPage page
!{var style = page.form().style(); var profile = page.account().profile();}
@template.layout(title = Text.of("account.title"), style = style, wide = true, content = @`
  <div class="row">
    <p class="lead"><strong>${page.account().name().value()}</strong>@if(page.isStaff()) · <a href="/console">${style.say("account.console")}</a>@endif</p>
    @template.accountForm(page = page, task = "sign_out", button = Text.of("common.sign_out"))
  </div>
  @if(page.note() != null)
    <p class="done" role="status">${style.say(page.note())}</p>
  @endif
  @template.accountSection(page = page, task = "profile", title = Text.of("account.profile"), content = @`
    @template.accountForm(page = page, task = "profile", button = Text.of("account.save_profile"), style = "main", fields = @`
      @for(String field : AccountPage.PROFILE)
        <input type="hidden" name="was_${field}" value="${page.shown(field)}">
      @endfor
      @template.accountField(page = page, name = "name", label = Text.of("field.name"), autocomplete = "name", value = profile.name())
      @template.accountField(page = page, name = "given_name", label = Text.of("field.given_name"), autocomplete = "given-name", value = profile.givenName())
      @template.accountField(page = page, name = "family_name", label = Text.of("field.family_name"), autocomplete = "family-name", value = profile.familyName())
      !{String locale = page.value("locale", profile.locale());}
      <label for="locale">${style.say("field.language")}</label>
      <select id="locale" name="locale">
        <option value="">${style.say("account.browser_language")}</option>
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
  @template.accountSection(page = page, task = "email", title = Text.of("field.email"), content = @`
    @if(profile.email() != null)
      <div class="row">
        <p>${profile.email().value()} <small>${style.say(page.account().emailVerified() ? Text.of("account.verified") : Text.of("account.not_verified"))}</small></p>
        @if(!page.account().emailVerified())
          @template.accountForm(page = page, task = "verify", button = Text.of("common.send_link"))
        @endif
      </div>
    @endif
    @if(page.problemOf("verify") != null)
      <p class="alert" role="alert">${page.problemOf("verify")}</p>
    @endif
    @template.accountForm(page = page, task = "email", button = Text.of("account.change_address"), fields = @`
      @template.accountField(page = page, name = "new_email", label = Text.of("field.new_address"), type = "email", autocomplete = "email", required = true)
    `)
  `)
  @template.accountSection(page = page, task = "password", title = Text.of("field.password"), content = @`
    @if(page.account().password() == null)
      <p><a href="forgot-password">${style.say("account.no_password")}</a></p>
    @else
      @template.accountForm(page = page, task = "password", button = Text.of("account.change_password"), fields = @`
        <input type="text" autocomplete="username" value="${page.account().name().value()}" hidden>
        @template.accountField(page = page, name = "current", label = Text.of("field.current_password"), type = "password", autocomplete = "current-password", required = true)
        @template.accountField(page = page, name = "next", label = Text.of("field.new_password"), type = "password", autocomplete = "new-password", required = true)
      `)
    @endif
  `)
  @template.accountSection(page = page, task = "factors", title = Text.of("account.factors"), content = @`
    @for(var factor : page.factors())
      <div class="row">
        <p>${page.nameOf(factor)} <small>${factor.remaining() != null ? style.say(Text.of("account.codes_left").with("count", factor.remaining())) : factor.sentTo() != null ? factor.sentTo() : page.day(factor.createdAt())}</small></p>
        @if(factor.remaining() == null)
          @template.accountForm(page = page, task = "factors", id = factor.id().value(), button = Text.of("account.remove"), about = page.nameOf(factor))
        @endif
      </div>
    @else
      <p class="hint">${style.say("account.no_factors")}</p>
    @endfor
    <form method="post" action="${page.form().action()}/factors" class="choices">
      @template.hidden(fields = page.form().hidden())
      @for(FactorKind kind : FactorKind.ENROLLABLE)
        @if(kind != FactorKind.EMAIL_OTP || profile.email() != null)
          <button type="submit" class="quiet" name="kind" value="${kind.value()}">${style.say(Text.of("account.add_factor").with("factor", kind.label()))}</button>
        @endif
      @endfor
      @if(page.account().hasFactor())
        <button type="submit" class="quiet" name="kind" value="backup_codes">${style.say("account.new_backup_codes")}</button>
      @endif
    </form>
  `)
  @template.accountSection(page = page, task = "sessions", title = Text.of("account.sessions"), content = @`
    @for(var session : page.sessions())
      !{String device = session.userAgent() == null ? style.say("account.unknown_device") : session.userAgent();}
      <div class="row">
        <p>${device} <small>${session.ip()} · ${session.current() ? style.say("account.this_session") : page.day(session.lastActiveAt())}</small></p>
        @if(!session.current())
          @template.accountForm(page = page, task = "sessions", id = session.id().value(), button = Text.of("account.end_session"), about = device)
        @endif
      </div>
    @endfor
  `)
  @template.accountSection(page = page, task = "identities", title = Text.of("account.identities"), content = @`
    @for(var identity : page.identities())
      <div class="row">
        <p>${identity.connectionName()} <small>${page.day(identity.linkedAt())}</small></p>
        @template.accountForm(page = page, task = "identities", id = identity.connectionId().value(), button = Text.of("account.remove"), about = identity.connectionName())
      </div>
    @else
      <p class="hint">${style.say("account.no_identities")}</p>
    @endfor
  `)
  @template.accountSection(page = page, task = "applications", title = Text.of("account.applications"), content = @`
    @for(var application : page.applications())
      <div class="row">
        <p>${application.name()} <small>${Scope.join(application.scopes())}</small></p>
        @template.accountForm(page = page, task = "applications", id = application.id().value(), button = Text.of("account.remove"), about = application.name())
      </div>
    @else
      <p class="hint">${style.say("account.no_applications")}</p>
    @endfor
  `)
  @template.accountSection(page = page, task = "delete", title = Text.of("account.data"), content = @`
    <p><a href="${page.form().action()}/export">${style.say("account.download")}</a></p>
    <p class="hint">${style.say("account.delete_warning")}</p>
    @template.accountForm(page = page, task = "delete", button = Text.of("account.delete"), style = "danger", fields = @`
      @template.accountField(page = page, name = "confirmation", label = Text.of("account.confirm_deletion").with("name", page.account().name().value()), autocomplete = "off", required = true)
    `)
  `)
`)
