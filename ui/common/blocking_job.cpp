#include "ui/common/blocking_job.h"

#include "core/io/file_error.h"
#include "ui/common/plain_text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QProgressBar>
#include <QThread>
#include <QTimer>
#include <QVBoxLayout>

namespace slotwise::ui {
namespace {

constexpr int quietMilliseconds = 250;

/// Stays up after Cancel until the work has really ended, so that nothing else can be started meanwhile.
class JobDialog : public QDialog {
public:
    JobDialog(QWidget* parent, const QString& label, TaskControl& task) : QDialog(parent), task_(task) {
        setModal(true);
        setMinimumWidth(380);
        auto* bar = new QProgressBar;
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(plainLabel(label));
        layout->addWidget(bar);
        layout->addWidget(buttons);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* poll = new QTimer(this);
        connect(poll, &QTimer::timeout, this,
                [this, bar] { bar->setValue(static_cast<int>(100 * task_.fraction())); });
        poll->start(50);
    }

    void reject() override { task_.cancel(); }

private:
    TaskControl& task_;
};

} // namespace

bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(TaskControl&)>& work,
                     QString* error) {
    TaskControl task;
    bool done = false;
    QString failure;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            work(task);
            done = true;
        } catch (const Cancelled&) {
        } catch (const FileError& fault) {
            failure = fault.message();
        } catch (const std::exception& fault) {
            failure = filled(Text::tr("This could not be done: %1"), QString(fault.what()));
        }
    }));
    QEventLoop loop;
    bool finished = false;
    QObject::connect(thread.get(), &QThread::finished, &loop, [&] {
        finished = true;
        loop.quit();
    });
    thread->start();
    QTimer quiet;
    QObject::connect(&quiet, &QTimer::timeout, &loop, &QEventLoop::quit);
    quiet.start(quietMilliseconds);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    quiet.stop();
    if (!finished) {
        JobDialog dialog(parent, label, task);
        dialog.show();
        loop.exec();
    }
    thread->wait();
    if (error != nullptr)
        *error = failure;
    else if (!failure.isEmpty())
        showError(parent, failure);
    return done;
}

} // namespace slotwise::ui
