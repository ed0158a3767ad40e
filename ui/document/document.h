#pragma once

#include "engine/design/edit/item_edits.h"
#include "engine/design/file/project_file.h"
#include "ui/document/asset_feed.h"

#include <QObject>
#include <QUndoStack>

namespace t5::ui {

/// Elements of the current page, or else one of the project's named items.
struct Selection {
    ElementIds elements = {};
    std::optional<Item> item = {};

    bool operator==(const Selection&) const = default;
};

/// What an undo step swaps.
struct Snapshot {
    Project project;
    PageRef page = {};
    Selection selection = {};
};

/// A copy for an edit to change.
struct Draft : Snapshot {
    /// Of the project before the edit, for measuring.
    const Scene& scene;

    [[nodiscard]] ElementList& elements() { return project.page(page).elements; }
};

using Edit = std::function<void(Draft&)>;

/// Edits in a row with the same token, other than the default, become one undo step.
enum class MergeToken : quint64 {};
[[nodiscard]] MergeToken newMergeToken();

/// When the card follows a gesture. What is dragged keeps its baked look until it is dropped.
enum class Rebuild : std::uint8_t { AtOnce, Afterwards };

/// The project that is being edited, with its undo history and what the user is looking at.
///
/// Every change to the project goes through `edit()` or a gesture, and swaps the whole value. So
/// every change can be undone, and none needs code of its own for that.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    /// Starts afresh, without history.
    void reset(Project project, ImageStore images);

    [[nodiscard]] const Project& project() const { return m_now.project; }
    [[nodiscard]] PageRef pageRef() const { return m_now.page; }
    [[nodiscard]] const Page& page() const { return project().page(pageRef()); }
    [[nodiscard]] const Selection& selection() const { return m_now.selection; }
    /// The selected elements that are not inside a selected group.
    [[nodiscard]] ElementList selectedElements() const;
    /// The values, language and knob position that are being tried. They are not saved. What
    /// is selected shows whatever its condition says.
    [[nodiscard]] const ScreenState& state() const { return m_state; }
    /// Valid until the next change.
    [[nodiscard]] Scene scene() const { return {project(), assets()->catalog, m_state}; }

    [[nodiscard]] ImageStore& images() { return m_images; }
    /// They lag behind the project while the feed is busy.
    [[nodiscard]] const std::shared_ptr<const BuiltAssets>& assets() const
    {
        return m_feed.assets();
    }
    [[nodiscard]] AssetFeed& assetFeed() { return m_feed; }
    [[nodiscard]] bool isBuilding() const { return m_feed.isBusy(); }
    [[nodiscard]] int imageEncodeCount() const { return m_feed.encodeCount(); }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }
    [[nodiscard]] bool isModified() const { return !m_undoStack.isClean(); }

    /// An edit that changes nothing leaves no undo step. One that would leave the project with a
    /// `structureFault()` is refused.
    void edit(const QString& title, const Edit& change, MergeToken token = {});

    /// A gesture shows its changes at once, and becomes one undo step when it is finished. Each
    /// update starts from the project as it was at the beginning.
    void beginGesture(const QString& title, Rebuild rebuild = Rebuild::AtOnce);
    void updateGesture(const Edit& change);
    void finishGesture();
    void cancelGesture();
    [[nodiscard]] bool inGesture() const { return m_gesture.has_value(); }

    /// Another page starts with the knob on its first stop, unless `state` says otherwise.
    void showPage(PageRef page, std::optional<ScreenState> state = {});
    void select(Selection selection);
    void setState(ScreenState state);
    /// Goes to what a problem is about.
    void reveal(const Place& place);
    /// Reads these source images from the disk again.
    void reloadImages(const QStringList& files);

    /// For the destructor of a window that has the document as a member. Its widgets refer to the
    /// document, and Qt would delete them only after that has gone.
    void outliveWidgetsOf(QWidget& window);

Q_SIGNALS:
    /// The project, its images, the page or the state.
    void changed();
    void selectionChanged();
    void aboutToReset();
    void wasReset();
    void editRefused(const t5::Diagnostic& reason);
    /// By a press in Play mode.
    void hostTold(const QString& event);
    /// By the mouse in Play mode, if the panel is a T5L.
    void touched(t5::TouchPhase phase, t5::Point point);

private:
    class UndoStep;

    struct Gesture {
        QString title;
        Snapshot start;
        Rebuild rebuild;
    };

    [[nodiscard]] std::optional<Snapshot> edited(const Snapshot& base, const Edit& change);
    void apply(Snapshot snapshot, std::optional<ScreenState> state = {});

    Snapshot m_now;
    ScreenState m_state;
    ImageStore m_images;
    AssetFeed m_feed;
    QUndoStack m_undoStack;
    std::optional<Gesture> m_gesture;
};

} // namespace t5::ui
