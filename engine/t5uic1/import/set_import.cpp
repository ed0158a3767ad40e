#include "engine/t5uic1/import/set_import.h"

#include "engine/design/elements/picture_shape.h"
#include "engine/design/model/references.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/fonts/font.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/t5uic1/check/set_check.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/t5uic1/formats/panel_config.h"
#include "engine/t5uic1/formats/set_files.h"
#include "engine/values/qt_bytes.h"

#include <QFileInfo>
#include <QMimeDatabase>
#include <QRegularExpression>

namespace t5 {
namespace {

/// "English" for "1_English.jpg".
QString nameIn(const SetFile& file, const QString& otherwise)
{
    static const QRegularExpression number(R"(^[0-9]*[\s_.-]*)");
    const QString name = toName(QFileInfo(file.name).completeBaseName().remove(number));
    return name.isEmpty() ? fill("%1 %2", otherwise, banksOf(file).first) : name;
}

QString cardNameOf(const SetFile& file)
{
    if (!leadingNumber(file.name) || !isCardName(file.name))
        return {};
    // The bank's number goes before it again, unless it is written with zeros in front.
    const QString bank = QString::number(banksOf(file).first);
    const bool isPlain = file.name.startsWith(bank) && !leadingNumber(file.name.mid(bank.size()));
    return isPlain ? file.name.mid(bank.size()) : file.name;
}

int bankOf(const SetFile& file)
{
    return leadingNumber(file.name).value_or(bankCount) < bankCount ? banksOf(file).first
                                                                    : automaticBank;
}

/// Its first sentence.
QString withoutRemedy(const QString& message)
{
    static const QRegularExpression rest(R"((?<=\.) .*|(?<=。).*)");
    return QString(message).remove(rest);
}

/// With the ending of its real format, which a library does not always keep to.
QString sourceName(const QString& jpegName, ByteView contents)
{
    const QString suffix =
        inspectJpeg(contents)
            ? QString()
            : QMimeDatabase().mimeTypeForData(toQByteArray(contents)).preferredSuffix();
    return suffix.isEmpty() ? jpegName : QFileInfo(jpegName).completeBaseName() + '.' + suffix;
}

class SetImport {
public:
    SetImport(const DwinSet& set, const QString& name)
        : m_set(set), m_result{Project::create(
                          name, {.model = modelFromPictures(set).value_or(PanelModel{})})}
    {
    }

    Result<LoadedProject> run()
    {
        for (const Diagnostic& fault : checkSet(m_set)) {
            if (isDamage(fault))
                return Failure(fault);
            announce(fault);
        }
        if (const auto added = addSettings().and_then([this] { return addBankFiles(); }); !added)
            return Failure(added.error());
        QStringList strays;
        for (const SetFile& file : m_set.files) {
            if (roleOf(file.name) == FileRole::Kernel)
                project().kernelFiles
                    << KernelAsset{isCardName(file.name) ? file.name : "T5UIC1.BIN",
                                   m_result.images.add(file.name, file.contents, "kernel")};
            else if (roleOf(file.name) == FileRole::Stray)
                strays << file.name;
            else if ((roleOf(file.name) == FileRole::Font ||
                      roleOf(file.name) == FileRole::Config) &&
                     &file != findFile(m_set, roleOf(file.name)))
                changed(m_set.pathOf(file), fill(Tr::tr("A panel holds only one such file. %1 was "
                                                        "taken, and this one left out."),
                                                 findFile(m_set, roleOf(file.name))->name));
        }
        announcePassedOver();
        if (!strays.isEmpty())
            m_result.warnings.push_back(
                {codes::strayFile, m_set.location,
                 fill(Tr::tr("The panel does not load these files, so they were left out: %1."),
                      strays.join(", "))});
        addScreens();
        return std::move(m_result);
    }

private:
    Project& project() { return m_result.project; }

    void changed(const QString& file, const QString& message)
    {
        m_result.warnings.push_back({codes::importChanged, file, message});
    }

    /// No error here: the project can be opened, and that is where it is put right.
    void passOn(Diagnostic fault)
    {
        fault.code.severity = std::min(fault.code.severity, Severity::Warning);
        m_result.warnings.push_back(std::move(fault));
    }

    void announce(const Diagnostic& fault)
    {
        const DiagnosticCode code = fault.code;
        if (code == codes::jpegProgressive || code == codes::jpegSampling ||
            code == codes::jpegTooLarge || code == codes::pictureSize) {
            changed(
                fault.file,
                fill(Tr::tr("The panel cannot use it as it is (%1), so the project converts it."),
                     toQString(code.name)));
        } else if (code == codes::pictureNotJpeg || code == codes::iconNotJpeg ||
                   code == codes::jpegUnusual) {
            changed(fault.file, fill(Tr::tr("The project converts it (%1). %2"),
                                     toQString(code.name), withoutRemedy(fault.message)));
        } else if (code == codes::fontQrTables) {
            changed(fault.file, Tr::tr("It overwrites the tables that the panel builds QR codes "
                                       "from. The project restores them."));
        } else if (code == codes::cfgCalibration) {
            changed(fault.file,
                    Tr::tr("It starts clock calibration, which ruins the baud rate unless the "
                           "calibration signal is on the port. The project has it switched off."));
        } else if (code == codes::bankOverflow &&
                   leadingNumber(QFileInfo(fault.file).fileName()) >= bankCount) {
            changed(fault.file, Tr::tr("Its number is past 15, the panel's last bank. In the "
                                       "project it goes to whichever banks are free."));
        } else if (code != codes::strayFile && code != codes::bankOverlap) {
            passOn(fault);
        }
    }

    void announcePassedOver()
    {
        constexpr qsizetype mostListed = 12;
        const QStringList& files = m_set.passedOver;
        if (files.isEmpty())
            return;
        // A download's read-me is no loss, but artwork for a panel is.
        const bool isForPanel =
            clonePanelIn(files) || std::ranges::any_of(files, [](const QString& file) {
                return roleOf(file.section('/', -1)) != FileRole::Stray;
            });
        m_result.warnings.push_back(
            {isForPanel ? codes::strayFile : codes::otherFiles, m_set.location,
             fill(Tr::tr("Files outside the set's own folder were left out (%1): %2."),
                  files.size(),
                  files.mid(0, mostListed).join(", ") + (files.size() > mostListed ? ", …" : ""))});
    }

    Result<> addSettings()
    {
        project().config.isShipped = false;
        if (const SetFile* file = findFile(m_set, FileRole::Config)) {
            if (auto added = importConfig(m_result, *file, m_set.pathOf(*file)); !added)
                return added;
            project().config.calibratesClock = false;
        }
        // What is sent to the older kernel works on the newer one too.
        PanelSettings& panel = project().panel;
        if (panel.model == PanelModel{} && panel.rotation == Rotation::Deg90 && !panel.crc &&
            !project().config.appliesModel)
            panel.kernel = Kernel::Ender;
        const SetFile* font = findFile(m_set, FileRole::Font);
        return font != nullptr ? importFont(m_result, *font, m_set.pathOf(*font)) : Result<>();
    }

    /// Downloading a file twice leaves "9.ICO" and "9 (1).ICO".
    std::vector<const SetFile*> withoutCopies(const std::vector<const SetFile*>& files)
    {
        std::vector<const SetFile*> kept;
        for (const SetFile* file : files) {
            if (kept.empty() || banksOf(*kept.back()).first != banksOf(*file).first ||
                kept.back()->contents != file->contents) {
                kept.push_back(file);
                continue;
            }
            if (file->name.size() < kept.back()->name.size())
                std::swap(kept.back(), file);
            changed(m_set.pathOf(*file),
                    fill(Tr::tr("It is a copy of %1, so it was left out."), kept.back()->name));
        }
        return kept;
    }

    Result<> addBankFiles()
    {
        const std::vector<const SetFile*> files = withoutCopies(bankFilesOf(m_set));
        DwinSet staying{m_set.location, {}};
        for (std::size_t i = 0; i < files.size(); ++i) {
            const SetFile& file = *files[i];
            const bool isPicture = roleOf(file.name) == FileRole::Picture;
            if (isPicture)
                importPicture(m_result, file);
            else if (auto added = importLibrary(m_result, file, m_set.pathOf(file)); !added)
                return added;
            // No firmware can be using a file whose start is overwritten, so moving it harms none.
            if (i + 1 < files.size() && banksOf(*files[i + 1]).first == banksOf(file).first) {
                const auto release = [](auto& asset) {
                    asset.bank = asset.homeBank = automaticBank;
                };
                isPicture ? release(project().pictures.back())
                          : release(project().libraries.back());
                changed(m_set.pathOf(file),
                        fill(Tr::tr("%1 overwrites it on the panel. In the project it goes to "
                                    "whichever banks are free."),
                             files[i + 1]->name));
            } else {
                // A picture that is too large is converted to fit its bank.
                staying.files.push_back({file.name, isPicture ? Bytes(1) : file.contents});
            }
        }
        for (const Diagnostic& overlap : findOverlaps(staying))
            passOn(overlap);
        return {};
    }

    void addScreens()
    {
        QList<Page> screens;
        for (const PictureAsset& picture : std::as_const(project().pictures))
            screens << Page{.name = picture.name,
                            .elements = {Element{PictureShape{picture.name}}}};
        if (!screens.isEmpty())
            project().screens = screens;
    }

    const DwinSet& m_set;
    LoadedProject m_result;
};

} // namespace

Result<LoadedProject> importSet(const DwinSet& set, const QString& name)
{
    return SetImport(set, toName(name).isEmpty() ? Tr::tr("Untitled") : toName(name)).run();
}

void importPicture(LoadedProject& into, const SetFile& file)
{
    Project& project = into.project;
    const auto header = inspectJpeg(file.contents);
    // Portrait art that someone forgot to turn is upright as it is.
    const bool isUnturned = header && header->size == project.panel.screenSize() &&
                            header->size != physicalSize(project.panel.model);
    project.pictures << PictureAsset{
        .name = uniqueName(nameIn(file, "picture"), namesOf(project.pictures)),
        .file = into.images.add(sourceName(file.name, file.contents), file.contents),
        .bank = bankOf(file),
        .turn = isUnturned ? Rotation::Deg0 : project.panel.rotation,
        .keepsBytes = true,
        .cardName = cardNameOf(file),
        .homeBank = bankOf(file)};
}

Result<> importLibrary(LoadedProject& into, const SetFile& file, const QString& path)
{
    const auto icons = readIconLibrary(file.contents, path);
    if (!icons)
        return Failure(icons.error());
    Project& project = into.project;
    LibraryAsset library{.name = uniqueName(nameIn(file, "library"), namesOf(project.libraries)),
                         .bank = bankOf(file),
                         .cardName = cardNameOf(file),
                         .homeBank = bankOf(file)};
    const QString folder =
        "images/" + portableName(QFileInfo(file.name).completeBaseName()).replace('.', '_');
    const QStringList taken = namesOf(project, Target::Icon);
    for (const auto& [number, icon] : *icons) {
        const QString name = leadingNumber(file.name)
                                 ? fill("icon %1-%2", banksOf(file).first, number)
                                 : fill("icon-%1", number);
        library.icons << IconAsset{
            .name = uniqueName(name, taken),
            .file = into.images.add(sourceName(iconFileName(number), icon.jpeg), icon.jpeg, folder),
            .number = number,
            .keepsBytes = true};
    }
    project.libraries << library;
    return {};
}

Result<> importFont(LoadedProject& into, const SetFile& file, const QString& path)
{
    return Font::read(file.contents, path, Font()).map([&](const Font&) {
        into.project.panel.font = FontSource::Project;
        into.project.font.file = into.images.add(file.name, file.contents, "fonts");
    });
}

Result<> importConfig(LoadedProject& into, const SetFile& file, const QString& path)
{
    return readPanelConfig(file.contents, path).map([&](const PanelConfig& config) {
        setConfig(into.project, config);
        into.project.config.isShipped = true;
    });
}

} // namespace t5
