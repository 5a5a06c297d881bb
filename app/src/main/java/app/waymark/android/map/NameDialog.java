package app.waymark.android.map;

import android.app.Dialog;
import android.os.Bundle;
import androidx.fragment.app.DialogFragment;
import app.waymark.android.R;
import app.waymark.android.databinding.SectorNameBinding;
import app.waymark.android.shell.Screen;
import app.waymark.android.shell.Views;
import com.google.android.material.dialog.MaterialAlertDialogBuilder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Asks for a sector's name, and hands it to the screen that opened it. */
public final class NameDialog extends DialogFragment {
    private static final String NAME = "sector_name";

    static void ask(Screen screen, String suggestion) {
        Bundle arguments = new Bundle();
        arguments.putString(NAME, suggestion);
        NameDialog dialog = new NameDialog();
        dialog.setArguments(arguments);
        dialog.show(screen.getChildFragmentManager(), null);
    }

    static void onAnswer(Screen screen, Consumer<String> listener) {
        screen.getChildFragmentManager()
                .setFragmentResultListener(
                        NAME,
                        screen.getViewLifecycleOwner(),
                        (key, result) -> listener.accept(result.getString(NAME, "")));
    }

    @Override
    public Dialog onCreateDialog(@Nullable Bundle saved) {
        SectorNameBinding views = SectorNameBinding.inflate(getLayoutInflater());
        String suggestion = requireArguments().getString(NAME, "");
        views.sectorName.setText(suggestion);
        return new MaterialAlertDialogBuilder(requireContext())
                .setTitle(R.string.sector_title)
                .setView(views.getRoot())
                .setPositiveButton(R.string.save, (dialog, button) -> {
                    String name = Views.text(views.sectorName).trim();
                    Bundle result = new Bundle();
                    result.putString(NAME, name.isEmpty() ? suggestion : name);
                    getParentFragmentManager().setFragmentResult(NAME, result);
                })
                .setNegativeButton(R.string.cancel, null)
                .create();
    }
}
