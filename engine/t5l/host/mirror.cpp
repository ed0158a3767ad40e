#include "engine/t5l/host/mirror.h"

#include "engine/t5l/host/upload.h"

namespace t5::t5l {

Mirror::Mirror(const PortSettings& settings, Listener listener)
    : m_listener(std::move(listener)), m_thread(QThread::create(&Mirror::run, this, settings))
{
    m_thread->start();
}

Mirror::~Mirror()
{
    m_stop.cancel();
    redraw();
    m_thread->wait();
}

void Mirror::show(Target target)
{
    const std::scoped_lock lock(m_mutex);
    m_target = std::move(target);
    m_hasNews = true;
    m_news.notify_one();
}

void Mirror::redraw()
{
    const std::scoped_lock lock(m_mutex);
    m_hasNews = m_redraws = true;
    m_news.notify_one();
}

std::pair<std::optional<Mirror::Target>, bool> Mirror::await()
{
    constexpr std::chrono::milliseconds heartbeat(700);
    std::unique_lock lock(m_mutex);
    m_news.wait_for(lock, heartbeat, [this] { return std::exchange(m_hasNews, false); });
    return {m_target, std::exchange(m_redraws, false)};
}

void Mirror::run(PortSettings settings)
{
    Link link(m_stop);
    for (bool wasFound = false; !m_stop.isCancelled();) {
        Result<> ended =
            link.connect(settings, wasFound ? Link::Search::AsGiven : Link::Search::AnySettings);
        if (!ended && wasFound) {
            std::ignore = await();
            continue;
        }
        if (ended) {
            wasFound = true;
            m_listener.connected(settings = link.settings());
            ended = serve(link);
        }
        if (!ended && !m_stop.isCancelled())
            m_listener.lost(ended.error());
        if (!wasFound)
            return;
    }
}

Result<> Mirror::serve(Link& link)
{
    Result<> result;
    for (Known known; result && !m_stop.isCancelled();) {
        const auto [target, redraws] = await();
        if (!target)
            continue;
        // A restart clears the token.
        result = link.read(target->build->own.token(), 1)
                     .and_then([&, &target = target, redraws = redraws](const Bytes& token) {
                         if (redraws || known.token != target->build->own.token() ||
                             readBigEndian(token) != tokenValue)
                             known = {};
                         return update(link, *target, known).and_then([&] {
                             return compareFiles(link, target->build->card, known);
                         });
                     });
    }
    return result;
}

Result<> Mirror::update(Link& link, const Target& target, Known& known)
{
    const Build& build = *target.build;
    Writes writes = writesFor(build, target.position);
    writes[*(known.token = build.own.token())] = wordBytes({tokenValue});
    const Writes changes = changesFrom(std::exchange(known.written, writes), writes);
    const int page = build.numberOf(pageFor(build, target.position));
    return link.send(framesFor(changes, std::exchange(known.page, page) != page ? page : noPage,
                               link.settings().crc));
}

Result<> Mirror::compareFiles(Link& link, const CardRef& card, Known& known) const
{
    if (std::exchange(known.card, card) == card)
        return {};
    QStringList lacking;
    for (const std::vector<SetFile> before = std::exchange(known.files, {});
         SetFile & file : uploadableFiles(card->set)) {
        const auto isThere = std::ranges::find(before, file) != before.end() ? std::optional(true)
                                                                             : hasFile(link, file);
        if (!isThere)
            return Failure(isThere.error());
        if (isThere->value_or(true))
            known.files.push_back(std::move(file));
        else
            lacking << file.name;
    }
    m_listener.lacking(lacking);
    return {};
}

} // namespace t5::t5l
