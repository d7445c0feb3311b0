@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.accounts.account.AccountPage
@import gg.jte.Content
@param AccountPage page
@param String task
@param Text title
@param Content content
<section aria-labelledby="about-${task}">
  <h2 id="about-${task}">${page.form().style().say(title)}</h2>
  @if(page.problemOf(task) != null)
    <p class="alert" role="alert" tabindex="-1" autofocus>${page.problemOf(task)}</p>
  @endif
  ${content}
</section>
