@import dev.gatebook.oauth.authentication.page.NoticePage
@param NoticePage page
!{var style = page.style();}
@template.layout(title = page.title(), style = style, content = @`
  <p class="lead" role="status">${style.say(page.text())}</p>
  @if(page.leadsToConsole())
    <p><a href="/console">${style.say("account.console")}</a></p>
  @endif
`)
